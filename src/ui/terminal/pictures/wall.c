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

static bool shows(const Wall *wall, uint32_t subject, int x, int y) {
    for (const Hook *hook = wall->hooks; hook < wall->hooks + wall->count; hook++)
        if (hook->subject == subject && Rect_contains(hook->piece.rect, x, y))
            return true;
    return false;
}

/* Of a sixel image, what is still to be seen stays until it is painted over. */
static void take_down(const Wall *old, const Hook *hook, const Wall *wall, Buffer *out) {
    const Rect rect = hook->piece.rect;
    if (old->medium.protocol == PROTOCOL_KITTY) {
        if (hook->is_shown)
            Kitty_delete(out, hook->shown_image);
        return;
    }
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width;) {
            int end = x;
            while (end < rect.x + rect.width && !shows(wall, hook->subject, end, y))
                end++;
            if (end > x)
                wipe(wall, out, (Rect){x, y, end - x, 1});
            x = end + 1;
        }
}

static uint32_t digest_of(const Medium *medium) {
    return DIGEST_NUMBERS(Digest_bytes(0, medium->theme.colours, sizeof medium->theme.colours),
                          medium->protocol, medium->cell.width, medium->cell.height,
                          medium->registers, medium->is_opaque);
}

bool Wall_plan(Wall *wall, const Canvas *canvas, const Medium *medium, Buffer *out) {
    Wall old = *wall;
    const Pieces pieces = Pieces_of(canvas, (Size){medium->most.width / medium->cell.width,
                                                   medium->most.height / medium->cell.height});
    size_t kept = 0;
    wall->medium = *medium;
    wall->count = pieces.count;
    wall->hooks = Memory_zeroed(pieces.count + 1, sizeof(Hook));
    for (size_t i = 0; i < pieces.count; i++) {
        const Inset *inset = &canvas->insets[pieces.items[i].inset];
        const uint32_t subject = Inset_subject(inset) ^ digest_of(medium);
        Hook *before = find(&old, pieces.items[i].rect, subject);
        Hook *hook = &wall->hooks[i];
        if (before) {
            *hook = *before;
            before->ready = (Buffer){0};
            kept++;
        }
        hook->piece = pieces.items[i];
        hook->subject = subject;
        hook->fingerprint = Inset_fingerprint(inset);
    }
    for (size_t i = 0; i < old.count; i++)
        if (!find(wall, old.hooks[i].piece.rect, old.hooks[i].subject))
            take_down(&old, &old.hooks[i], wall, out);
    const bool has_moved = kept != old.count || kept != wall->count;
    Wall_forget(&old);
    free(pieces.items);
    return has_moved;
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
    for (size_t i = 0; i < wall->count; i++)
        if (wall->hooks[i].ready.size > 0)
            return true;
    return false;
}

static void hang(const Wall *wall, Hook *hook, Buffer *out) {
    const bool by_sixel = wall->medium.protocol == PROTOCOL_SIXEL;
    Rect rect = hook->piece.rect;
    if (by_sixel && !wall->medium.is_opaque)
        wipe(wall, out, rect);
    else if (by_sixel && !hook->is_shown) /* it may not reach the foot of its last row */
        wipe(wall, out, Rect_take_bottom(&rect, 1));
    move_to(out, hook->piece.rect.x, hook->piece.rect.y);
    Buffer_add(out, hook->ready.bytes, hook->ready.size);
    /* The old one goes only now, so that there is no moment without. */
    if (!by_sixel && hook->is_shown)
        Kitty_delete(out, hook->shown_image);
    hook->is_shown = true;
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
