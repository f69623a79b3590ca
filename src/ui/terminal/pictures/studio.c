#include "matchtop/ui/terminal/pictures/studio.h"

#include <stdlib.h>
#include <time.h>
#include <uv.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/digest.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/ui/terminal/pictures/kitty.h"
#include "matchtop/ui/terminal/pictures/sixel.h"

struct Studio {
    uv_thread_t thread;
    uv_mutex_t mutex;
    uv_cond_t changed;
    Bell bell;
    Order *given, *done;
    bool is_ready, is_closing;
};

/* Some terminals blank every cell that a band of six rows reaches into, so only whole ones go. */
static int height_of(const Medium *medium, int rows) {
    const int height = rows * medium->cell.height;
    return medium->protocol == PROTOCOL_SIXEL ? height - height % SIXEL_BAND : height;
}

static Raster part_of(Raster whole, Rect all, Rect part, const Medium *medium) {
    const int top = (part.y - all.y) * medium->cell.height;
    const int left = (part.x - all.x) * medium->cell.width;
    int height = Number_min(height_of(medium, part.height), whole.height - top);
    if (medium->protocol == PROTOCOL_SIXEL)
        height -= height % SIXEL_BAND;
    return (Raster){whole.pixels + (size_t)top * (size_t)whole.stride + left,
                    part.width * medium->cell.width, height, whole.stride};
}

/* Never 0. */
static uint64_t digest_of(Raster raster) {
    uint32_t digest = 0;
    for (int y = 0; y < raster.height; y++)
        digest = Digest_bytes(digest, raster.pixels + (size_t)y * (size_t)raster.stride,
                              (size_t)raster.width * sizeof(uint32_t));
    return (uint64_t)digest + 1;
}

static void encode(Print *print, Raster raster, const Medium *medium) {
    const uint64_t digest = digest_of(raster);
    if (digest == print->digest || raster.height <= 0)
        return;
    print->digest = digest;
    if (medium->protocol == PROTOCOL_KITTY)
        Kitty_encode(&print->bytes, raster,
                     (Size){print->piece.rect.width, print->piece.rect.height}, print->image);
    else
        Sixel_encode(&print->bytes, raster, medium);
}

static double processor_seconds(void) {
    struct timespec spent = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &spent);
    return (double)spent.tv_sec + (double)spent.tv_nsec / 1e9;
}

static void fulfil(Easel *easel, Order *order) {
    const Medium *medium = &order->medium;
    const double start = processor_seconds();
    for (Print *print = order->prints; print < order->prints + order->count;) {
        const size_t index = print->piece.inset;
        const Inset *inset = &order->insets[index];
        const Raster whole = Easel_paint(easel, inset, &medium->theme, medium->cell,
                                         height_of(medium, inset->rect.height));
        for (; print < order->prints + order->count && print->piece.inset == index; print++)
            encode(print, part_of(whole, inset->rect, print->piece.rect, medium), medium);
    }
    order->processor_seconds = processor_seconds() - start;
}

/* Hands over what is done, and waits for the next order. NULL at closing time. */
static Order *exchange(Studio *studio, Order *done) {
    uv_mutex_lock(&studio->mutex);
    studio->is_ready = true;
    studio->done = done;
    uv_cond_broadcast(&studio->changed);
    if (!studio->is_closing)
        studio->bell.ring(studio->bell.context);
    while (!studio->given && !studio->is_closing)
        uv_cond_wait(&studio->changed, &studio->mutex);
    Order *order = studio->is_closing ? NULL : studio->given;
    studio->given = order ? NULL : studio->given;
    uv_mutex_unlock(&studio->mutex);
    return order;
}

static void work(void *context) {
    /* Fontconfig writes its complaints across the screen. */
    const int muted = Descriptor_mute_terminal();
    Easel *easel = Easel_new();
    Descriptor_unmute(muted);
    for (Order *order = exchange(context, NULL); order; order = exchange(context, order))
        fulfil(easel, order);
    Easel_free(easel);
}

static void release(Studio *studio) {
    Order_free(studio->given);
    Order_free(studio->done);
    uv_cond_destroy(&studio->changed);
    uv_mutex_destroy(&studio->mutex);
    free(studio);
}

Studio *Studio_open(Bell bell) {
    Studio *studio = Memory_zeroed(1, sizeof *studio);
    studio->bell = bell;
    if (uv_mutex_init(&studio->mutex) != 0 || uv_cond_init(&studio->changed) != 0)
        Memory_exhausted();
    if (uv_thread_create(&studio->thread, work, studio) == 0)
        return studio;
    release(studio);
    return NULL;
}

void Studio_close(Studio *studio) {
    uv_mutex_lock(&studio->mutex);
    studio->is_closing = true;
    uv_cond_broadcast(&studio->changed);
    uv_mutex_unlock(&studio->mutex);
    uv_thread_join(&studio->thread);
    release(studio);
}

bool Studio_is_ready(Studio *studio) {
    uv_mutex_lock(&studio->mutex);
    const bool is_ready = studio->is_ready;
    uv_mutex_unlock(&studio->mutex);
    return is_ready;
}

void Studio_give(Studio *studio, Order *order) {
    uv_mutex_lock(&studio->mutex);
    studio->given = order;
    uv_cond_broadcast(&studio->changed);
    uv_mutex_unlock(&studio->mutex);
}

Order *Studio_collect(Studio *studio, double seconds) {
    uv_mutex_lock(&studio->mutex);
    if (!studio->done && seconds > 0)
        (void)uv_cond_timedwait(&studio->changed, &studio->mutex, (uint64_t)(seconds * 1e9));
    Order *order = studio->done;
    studio->done = NULL;
    uv_mutex_unlock(&studio->mutex);
    return order;
}

void Order_free(Order *order) {
    if (!order)
        return;
    for (size_t i = 0; i < order->inset_count; i++)
        Inset_free(&order->insets[i]);
    for (size_t i = 0; i < order->count; i++)
        free(order->prints[i].bytes.bytes);
    free(order->insets);
    free(order->prints);
    free(order);
}
