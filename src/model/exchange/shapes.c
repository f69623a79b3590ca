#include "matchtop/model/exchange/shapes.h"

static bool has_hard_in_a_row(const Shape *shape) {
    for (int i = 0; i < shape->size - shape->is_chain; i++)
        if (shape->benches[i] == BENCH_HARD && shape->benches[(i + 1) % shape->size] == BENCH_HARD)
            return true;
    return false;
}

/* Bit i of `hard` says whether the ith pair is H. */
static Shape shape_of(int pairs, unsigned hard, bool is_chain) {
    const unsigned merit = 2 * (SHAPE_MOST_AGENTS * Bits_count(hard) + (unsigned)pairs) + !is_chain;
    Shape shape = {.benches = {BENCH_DONORS},
                   .size = (uint8_t)(pairs + is_chain),
                   .is_chain = is_chain,
                   .merit = (uint8_t)merit};
    for (int i = 0; i < pairs; i++)
        shape.benches[i + is_chain] = hard >> i & 1 ? BENCH_HARD : BENCH_EASY;
    return shape;
}

static void add_places(Shapes *shapes, Shape shape, BenchId searcher) {
    for (; shape.searcher < (shape.is_chain ? shape.size : 1); shape.searcher++) {
        if (shape.benches[shape.searcher] != searcher)
            continue;
        shape.others = 0;
        for (int place = 0; place < shape.size; place++)
            shape.others |= (uint8_t)((place != shape.searcher) << shape.benches[place]);
        for (unsigned occupied = 0; occupied < 1U << BENCH_COUNT; occupied++)
            shapes->possible[occupied] |= !(shape.others & ~occupied);
        size_t at = shapes->count++;
        for (; at > 0 && shapes->items[at - 1].merit < shape.merit; at--)
            shapes->items[at] = shapes->items[at - 1];
        shapes->items[at] = shape;
    }
}

Shapes Shapes_for(BenchId searcher, const Rules *rules, bool hard_can_give_to_hard) {
    Shapes shapes = {.count = 0};
    for (int is_chain = 0; is_chain <= 1; is_chain++) {
        for (int pairs = is_chain ? 1 : 2; pairs <= (is_chain ? rules->chains : rules->cycles);
             pairs++) {
            for (unsigned hard = 0; hard < 1U << pairs; hard++) {
                const Shape shape = shape_of(pairs, hard, is_chain);
                if (hard_can_give_to_hard || !has_hard_in_a_row(&shape))
                    add_places(&shapes, shape, searcher);
            }
        }
    }
    return shapes;
}
