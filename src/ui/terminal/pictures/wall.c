#include "matchtop/ui/terminal/pictures/wall.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/digest.h"
#include "matchtop/base/memory.h"
#include "matchtop/ui/terminal/pictures/kitty.h"

static void move_to(Buffer *out, int x, int y) {
    Buffer_add_text(out, Label_of("\033[%d;%dH", y + 1, x + 1).text);
}

/* Some terminals drop a sixel image only on erasing, and others only on writing. */
static void wipe(const Wall *wall, Buffer *out, Rect rect) {
    Buffer_add_text(out, wall->blank.text);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        move_to(out, rect.x, y);
        Buffer_add_text(out, Sentence_of("\033[%dX%*s", rect.width, rect.width, "").text);
    }
}

static Hook *find(const Wall *wall, Rect rect, uint32_t subject) {
    for (Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++)
        if (hook->subject == subject && memcmp(&hook->piece.rect, &rect, sizeof rect) == 0)
            return hook;
    return NULL;
}

static size_t ready_bytes(const Wall *wall) {
    size_t bytes = 0;
    for (size_t i = 0; i < wall->count; i++)
        bytes += wall->hooks[i].ready.size;
    return bytes;
}

static bool is_painted_over(const Wall *wall, const Hook *old, bool all_go, int x, int y) {
    for (const Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++)
        if (Rect_contains(hook->piece.rect, x, y))
            return hook->subject == old->subject || (all_go && hook->ready.size > 0);
    return false;
}

/* What is about to be painted over is not wiped first, since that would flicker. */
static void wipe_rest(const Wall *wall, const Hook *old, bool all_go, Buffer *out) {
    const Rect rect = old->piece.rect;
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width;) {
            int end = x;
            while (end < rect.x + rect.width && !is_painted_over(wall, old, all_go, end, y))
                end++;
            if (end > x)
                wipe(wall, out, (Rect){x, y, end - x, 1});
            x = end + 1;
        }
    for (Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++)
        hook->has_clean_foot |=
            old->has_clean_foot && memcmp(&hook->piece.rect, &rect, sizeof rect) == 0;
}

void Wall_take_down(Wall *wall, size_t most, Buffer *out) {
    const bool all_go = most > 0 && (wall->count == 1 || ready_bytes(wall) <= most);
    for (Hook *old = wall->gone; old < wall->gone + wall->gone_count; old++) {
        if (old->protocol == PROTOCOL_SIXEL)
            wipe_rest(wall, old, all_go, out);
        else if (old->is_shown)
            Kitty_delete(out, old->shown_image);
        free(old->ready.bytes);
    }
    free(wall->gone);
    wall->gone = NULL;
    wall->gone_count = 0;
}

static uint32_t digest_of(const Medium *medium) {
    return DIGEST_NUMBERS(Digest_bytes(0, medium->theme.colours, sizeof medium->theme.colours),
                          medium->protocol, medium->cell.width, medium->cell.height,
                          medium->registers, medium->is_opaque);
}

bool Wall_plan(Wall *wall, const Canvas *canvas, const Medium *medium) {
    const Wall old = *wall;
    const Pieces pieces = Pieces_of(canvas, (Size){medium->most.width / medium->cell.width,
                                                   medium->most.height / medium->cell.height});
    size_t kept = 0;
    wall->medium = *medium;
    wall->is_tied_to_text = false;
    wall->count = pieces.count;
    wall->hooks = Memory_zeroed(pieces.count + 1, sizeof(Hook));
    for (size_t i = 0; i < pieces.count; i++) {
        const Inset *inset = &canvas->insets[pieces.items[i].inset];
        const uint32_t subject = Inset_subject(inset) ^ digest_of(medium);
        const Hook *before = find(&old, pieces.items[i].rect, subject);
        Hook *hook = &wall->hooks[i];
        if (before)
            *hook = *before;
        kept += before != NULL;
        wall->is_tied_to_text |= inset->chart->is_picture;
        hook->protocol = medium->protocol;
        hook->piece = pieces.items[i];
        hook->subject = subject;
        hook->fingerprint = Inset_fingerprint(inset);
    }
    wall->gone = old.hooks;
    for (size_t i = 0; i < old.count; i++)
        if (!find(wall, old.hooks[i].piece.rect, old.hooks[i].subject))
            wall->gone[wall->gone_count++] = old.hooks[i];
    free(pieces.items);
    return kept != old.count || kept != wall->count;
}

void Wall_forget(Wall *wall) {
    while (wall->count > 0)
        free(wall->hooks[--wall->count].ready.bytes);
    free(wall->hooks);
    wall->hooks = NULL;
}

static bool is_stale(const Hook *hook) {
    return !hook->is_painted || hook->painted != hook->fingerprint;
}

bool Wall_needs_painting(const Wall *wall) {
    for (size_t i = 0; i < wall->count; i++)
        if (is_stale(&wall->hooks[i]))
            return true;
    return false;
}

Order *Wall_order(Wall *wall, const Canvas *canvas) {
    enum { IDS = 1 << 24 };
    Order *order = Memory_zeroed(1, sizeof *order);
    size_t last_inset = SIZE_MAX;
    order->medium = wall->medium;
    order->insets = Memory_zeroed(wall->count, sizeof(Inset));
    order->prints = Memory_zeroed(wall->count, sizeof(Print));
    for (const Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++) {
        if (!is_stale(hook))
            continue;
        if (hook->piece.inset != last_inset)
            order->insets[order->inset_count++] = Inset_copy(&canvas->insets[hook->piece.inset]);
        last_inset = hook->piece.inset;
        order->prints[order->count++] = (Print){.piece = {hook->piece.rect, order->inset_count - 1},
                                                .subject = hook->subject,
                                                .fingerprint = hook->fingerprint,
                                                .image = KITTY_FIRST_ID + wall->images++ % IDS,
                                                .digest = hook->digest};
    }
    return order;
}

void Wall_accept(Wall *wall, Order *order) {
    for (Print *print = order->prints; print < order->prints + order->count; print++) {
        Hook *hook = find(wall, print->piece.rect, print->subject);
        /* "The same as before" is of no use if the screen has been cleared since. */
        if (!hook || (print->bytes.size == 0 && print->digest != hook->digest))
            continue;
        hook->is_painted = true;
        hook->painted = print->fingerprint;
        hook->digest = print->digest;
        if (print->bytes.size == 0)
            continue;
        free(hook->ready.bytes);
        hook->ready = print->bytes;
        hook->ready_image = print->image;
        print->bytes = (Buffer){0};
    }
}

bool Wall_has_ready(const Wall *wall) {
    return ready_bytes(wall) > 0;
}

static void hang(const Wall *wall, Hook *hook, Buffer *out) {
    const bool by_sixel = wall->medium.protocol == PROTOCOL_SIXEL;
    Rect rect = hook->piece.rect;
    if (by_sixel && !wall->medium.is_opaque)
        wipe(wall, out, rect);
    else if (by_sixel && !hook->has_clean_foot) /* it may not reach the foot of its last row */
        wipe(wall, out, Rect_take_bottom(&rect, 1));
    move_to(out, hook->piece.rect.x, hook->piece.rect.y);
    Buffer_add(out, hook->ready.bytes, hook->ready.size);
    /* The old one goes only now, so that there is no moment without. */
    if (!by_sixel && hook->is_shown)
        Kitty_delete(out, hook->shown_image);
    hook->is_shown = hook->has_clean_foot = true;
    hook->shown_image = hook->ready_image;
    free(hook->ready.bytes);
    hook->ready = (Buffer){0};
}

void Wall_hang(Wall *wall, size_t most, Buffer *out) {
    size_t bytes = 0;
    for (Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++) {
        if (hook->ready.size == 0 || (bytes > 0 && bytes + hook->ready.size > most))
            continue;
        bytes += hook->ready.size;
        hang(wall, hook, out);
    }
}
