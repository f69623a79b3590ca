#include "matchtop/live/live_pack.h"

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/simulation/simulation_pack.h"

static void transfer_worlds(Pack *pack, Worlds *worlds) {
    const size_t markets = worlds->runs[0]->market_count;
    Worlds_resize(worlds, Pack_number(pack, (uint32_t)worlds->count));
    PACK(pack, worlds->seeds);
    Pack_sparse(pack, worlds->waits, markets * sizeof *worlds->waits);
    for (size_t run = 0; run < worlds->count; run++) {
        SimulationPack_transfer(pack, worlds->runs[run]);
        for (size_t i = 0; i < markets; i++) {
            Market *market = Simulation_market(worlds->runs[run], i);
            const bool counted = Pack_number(pack, market->waits == &worlds->waits[i]);
            Market_share_waits(market, counted ? &worlds->waits[i] : &worlds->uncounted);
        }
        DayTotals_take(&worlds->latest[run], worlds->runs[run]);
    }
}

static void transfer_checkpoint(Pack *pack, Checkpoint *checkpoint, bool with_waits) {
    PACK(pack, checkpoint->day);
    PACK(pack, checkpoint->runs);
    Pack_sparse(pack, checkpoint->totals, checkpoint->runs * sizeof *checkpoint->totals);
    if (with_waits)
        PACK(pack, checkpoint->waits);
}

/* Only the marks that may yet end a window are kept. */
static void transfer_gauge(Pack *pack, Gauge *gauge) {
    const Cadence *cadence = &gauge->cadence;
    PACK(pack, gauge->params);
    PACK(pack, gauge->cadence);
    PACK(pack, gauge->marks_passed);
    PACK(pack, gauge->runs);
    PACK(pack, gauge->settle_day);
    PACK(pack, gauge->steady_day);
    PACK(pack, gauge->trail_count);
    if (!gauge->figures_only)
        PACK(pack, gauge->trail);
    if (gauge->marks_passed > cadence->anchor)
        transfer_checkpoint(pack, &gauge->anchor, !gauge->figures_only);
    for (uint64_t age = 0; age <= cadence->span && age < gauge->marks_passed; age++) {
        const uint64_t mark = gauge->marks_passed - 1 - age;
        if (mark != cadence->anchor)
            transfer_checkpoint(pack, &gauge->recent[mark % COUNT_OF(gauge->recent)],
                                !gauge->figures_only &&
                                    (mark < cadence->anchor || age < cadence->cycle));
    }
}

void LivePack_transfer(Pack *pack, LiveRun *live) {
    transfer_worlds(pack, &live->worlds);
    for (size_t i = 0; i < live->gauges.count; i++)
        transfer_gauge(pack, &live->gauges.items[i]);
    GaugeSet_line_up(&live->gauges);
    PACK(pack, live->zeros_made);
    PACK(pack, live->measured);
    PACK(pack, live->past);
    PACK(pack, live->work);
    PairTally_transfer(pack, &live->pairs);
}

double LivePack_estimate(const LiveRun *live) {
    enum { BYTES_AN_AGENT = 14, BYTES_A_SEAT = 2, BYTES_A_MEMBER = 26 };
    const Simulation *leader = &live->simulation;
    double bytes = (double)(BYTES_AN_AGENT + (leader->world.timetable ? sizeof(Clock) : 0)) *
                   leader->world.present;
    for (size_t i = 0; i < leader->market_count; i++) {
        bytes += BYTES_A_SEAT * Totals_waiting(&live->worlds.latest[0].markets[i], GROUP_ALL);
        const Broker *broker = Simulation_read_market(leader, i)->broker;
        if (broker)
            bytes += BYTES_A_MEMBER * (double)broker->hall.member_count +
                     2 * (double)(broker->hall.failures * sizeof(Failure));
        if (leader->apart[i])
            bytes += BYTES_AN_AGENT * (double)leader->apart[i]->world.present;
    }
    return bytes * (double)live->worlds.count;
}
