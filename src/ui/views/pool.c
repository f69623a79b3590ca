/* Pool: who is in it, who could be matched if all were there at once, and how each pair fares. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/pool_charts.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/views.h"

/* NULL until the curve has reached its largest size. */
static const StaticMatching *whole_matching(const ResultCache *cache) {
    return cache->matching_count > 0 && cache->matching_count == cache->matchings_wanted
               ? &cache->matchings[cache->matching_count - 1]
               : NULL;
}

static void draw_share(Canvas *canvas, Rect *rect, const char *name, double share, Ink ink) {
    enum { NAME_WIDTH = 11, VALUE_WIDTH = 6 };
    const Rect row = Rect_take_top(rect, 1);
    const Label percent = Number_percent(share);
    Canvas_text(canvas, row.x, row.y, name, Style_plain(ink));
    Canvas_meter(canvas, row.x + NAME_WIDTH, row.y, row.width - NAME_WIDTH - VALUE_WIDTH, share,
                 ink);
    Canvas_text(canvas, row.x + row.width - Canvas_text_width(canvas, percent.text), row.y,
                percent.text, Style_bold(INK_TEXT));
}

static void draw_types(Canvas *canvas, Rect *rect, const Params *params) {
    for (Type type = 0; type < TYPE_COUNT; type++)
        draw_share(canvas, rect, type == TYPE_HARD ? "H, hard" : "E, easy",
                   Params_type_rate(params, type) / Params_arrival_rate(params), Type_ink(type));
}

static void paint_two_types(Canvas *canvas, Rect rect, const Dashboard *dashboard,
                            const Pane *pane) {
    (void)pane;
    const Params *params = &dashboard->live->simulation.params;
    const StaticMatching *matching = whole_matching(&dashboard->cache);
    draw_types(canvas, &rect, params);
    Rect_take_top(&rect, 1);
    draw_share(canvas, &rect, "SMM", matching ? matching->smm.value : (double)NAN, INK_TEXT);
    draw_share(canvas, &rect, "FWP", matching ? matching->fwp.value : (double)NAN, INK_WARNING);
    Rect_take_top(&rect, 1);
    Canvas_paragraph(
        canvas, rect,
        params->lambda > 0
            ? "Put many agents in a room. Soon each has some partner, so FWP falls to 0. But every "
              "match needs an E, so SMM stops at 2/(2+λ). Open the registry pool to see pairs "
              "with blood types."
            : "Put many agents in a room. Soon each has some partner, so FWP falls to 0. With no "
              "surplus of H, nearly all can be matched at once, so SMM rises to 100%.",
        Style_plain(INK_TEXT));
}

static void draw_blood_grid(Canvas *canvas, Rect *rect, const Pool *pool) {
    const MakeUp make_up = MakeUp_of(pool);
    const int pitch = Number_min(8, (rect->width - 10) / BLOOD_UNKNOWN);
    const int top = Rect_take_top(rect, 1 + BLOOD_UNKNOWN).y;
    Canvas_text(canvas, rect->x, top, "     donor", Style_plain(INK_DIM));
    for (Blood patient = 0; patient < BLOOD_UNKNOWN; patient++) {
        Canvas_text(canvas, rect->x + 10 + (int)patient * pitch, top,
                    Label_of("%*s", pitch - 1, Blood_name(patient)).text, Style_plain(INK_DIM));
        Canvas_text(canvas, rect->x, top + 1 + (int)patient,
                    Label_of("patient %s", Blood_name(patient)).text, Style_plain(INK_DIM));
        for (Blood donor = 0; donor < BLOOD_UNKNOWN; donor++) {
            const bool hard = Blood_is_under_demanded(patient, donor);
            Canvas_text(
                canvas, rect->x + 10 + (int)donor * pitch, top + 1 + (int)patient,
                Label_of("%*u%s", pitch - 1, make_up.by_blood[patient][donor], hard ? "*" : "")
                    .text,
                hard ? Style_bold(INK_HARD) : Style_plain(INK_EASY));
        }
    }
    Canvas_text(canvas, rect->x, Rect_take_top(rect, 1).y, "* H, under-demanded",
                Style_plain(INK_HARD));
}

/* Half a notice could mislead, so one that does not fit is left to its key. */
static void draw_notices(Canvas *canvas, Rect rect, const Pool *pool) {
    const Style style = Style_plain(INK_DIM);
    for (size_t i = 0; i < pool->notice_count; i++) {
        const char *text = pool->notices[i].text;
        const int rows = Canvas_paragraph(canvas, (Rect){0, 0, rect.width, 0}, text, style);
        if (rows + (i + 1 < pool->notice_count) > rect.height) {
            const Label rest =
                Number_counted((double)(pool->notice_count - i), i ? "more notice" : "notice");
            Canvas_paragraph(
                canvas, rect,
                Sentence_of("%s shows %s", Keymap_hint(COMMAND_NOTICES).text, rest.text).text,
                style);
            return;
        }
        Canvas_paragraph(canvas, Rect_take_top(&rect, rows), text, style);
    }
}

static void paint_blood(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const Pool *pool = dashboard->live->script.start.pool;
    if (pool->has_blood_types)
        draw_blood_grid(canvas, &rect, pool);
    Rect_take_top(&rect, rect.height > 8);
    draw_types(canvas, &rect, &dashboard->live->simulation.params);
    Rect_take_top(&rect, rect.height > 4);
    draw_notices(canvas, rect, pool);
}

static void paint_pra(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const MakeUp make_up = MakeUp_of(dashboard->live->script.start.pool);
    if (make_up.with_pra == 0) {
        Canvas_paragraph(canvas, rect, "This pool gives no PRA.", Style_plain(INK_DIM));
        return;
    }
    for (int band = 0; band < PRA_BANDS; band++)
        draw_share(canvas, &rect,
                   Label_of("PRA %d–%d", PRA_BAND_EDGES[band], PRA_BAND_EDGES[band + 1]).text,
                   (double)make_up.by_pra[band] / make_up.with_pra, INK_DIM);
    Rect_take_top(&rect, rect.height > 3);
    if (rect.height >= 2)
        Canvas_paragraph(canvas, rect,
                         rect.width * rect.height >= 64
                             ? "PRA is the % of blood-compatible donors who still fail."
                             : "PRA: % of donors who fail anyway",
                         Style_plain(INK_DIM));
}

static void add_matchings(Page *page, Rect rect, const ResultCache *cache) {
    const StaticMatching *matching = whole_matching(cache);
    Pane *pane = Page_add(page, rect, INK_TEXT);
    Chart *chart = PoolCharts_matchings(&page->figure, &cache->matching_params, cache->matchings,
                                        cache->matching_count);
    if (pane->rect.width < 40) {
        pane->title = Label_of("Matchable (%%)");
        chart->series[0].name = Label_of("SMM");
        chart->series[1].name = Label_of("FWP");
    }
    if (matching && cache->matching_params.pool) {
        chart->short_note = Label_of("SMM %.20s", Number_percent(matching->smm.value).text);
        chart->note =
            Sentence_of("SMM %s: like λ=%s", Number_percent(matching->smm.value).text,
                        Number_grouped(StaticMatching_implied_lambda(matching->smm.value), 2).text);
        if (pane->rect.width >= 60)
            Sentence_add(&chart->note, "; FWP %s", Number_percent(matching->fwp.value).text);
    }
    pane->chart = chart;
}

/* On the way to the steady state, patient seems to gain for nearly every pair. */
static void mark_for_now(Chart *chart) {
    chart->note = Sentence_of("for now, %.900s", chart->note.text);
    chart->short_note = Label_of("for now: still moving");
}

/* The baseline against the last of the other variants. */
static void add_scatters(Page *page, Rect rect, const LiveRun *live) {
    const Gauge *baseline = live->gauges.baseline;
    const Gauge *rival = &live->gauges.items[live->gauges.compared - 1];
    rival -= rival == baseline && live->gauges.compared > 1;
    const Ledger *across = PairTally_of(&live->pairs, baseline->market);
    const Ledger *up = PairTally_of(&live->pairs, rival->market);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        Pane *pane = Page_add(page, Rect_cell(rect, (int)measure, 2, 0, 1), INK_TEXT);
        Chart *chart = PoolCharts_scatter(
            &page->figure, live->script.start.pool, (PairResults){Gauge_name(baseline), across},
            (PairResults){Gauge_name(rival), up}, measure, live->simulation.params.d);
        pane->title = Label_of("%.40s: %.40s ↑", chart->title.text, Gauge_name(rival));
        if (!LiveRun_is_steady(live, WATCH_COMPARED) &&
            chart->series[0].count + chart->series[1].count)
            mark_for_now(chart);
        /* The legend needs that row more, and the headline warns of chance too. */
        if (measure == MEASURE_MATCH_RATE && pane->rect.height < 8 && chart->short_note.text[0])
            chart->note.text[0] = '\0';
        for (Type type = 0; type < TYPE_COUNT; type++)
            chart->series[type].source =
                (Source){Label_of("%s and %s", Policy_name(baseline->params.policy),
                                  Policy_name(rival->params.policy)),
                         live->pairs.runs, live->pairs.since, live->simulation.now, 0};
        pane->chart = chart;
    }
}

static void compose(Page *page, const Dashboard *dashboard) {
    const Pool *pool = dashboard->live->script.start.pool;
    Rect rest = page->body;
    if (!pool) {
        Page_add_text(page, Rect_take_left(&rest, Number_clamp(rest.width / 3, 34, 50)),
                      Label_of("The two-type pool"), paint_two_types);
        add_matchings(page, rest, &dashboard->cache);
        return;
    }
    Rect top =
        Rect_take_top(&rest, Number_max(rest.height * 2 / 5, Number_min(rest.height / 2 + 1, 10)));
    const int width = top.width;
    Page_add_text(page, Rect_take_left(&top, Number_max(34, width * 27 / 100)),
                  Label_of("%.20s pairs by %s", Number_grouped(pool->count, 0).text,
                           pool->has_blood_types ? "blood type" : "type"),
                  paint_blood);
    Page_add_text(page, Rect_take_left(&top, Number_max(21, width * 26 / 100)),
                  Label_of("Patients by PRA"), paint_pra);
    add_matchings(page, top, &dashboard->cache);
    add_scatters(page, rest, dashboard->live);
    if (page->for_export && pool->has_blood_types)
        PoolCharts_blood(&page->figure, pool);
    if (page->for_export && MakeUp_of(pool).with_pra)
        PoolCharts_pra(&page->figure, pool);
}

static Headline headline(const Dashboard *dashboard) {
    Headline words = {.claim_count = 0};
    if (Rules_only_swap(&dashboard->live->measured.rules))
        Wording_say(&words, "If all were there at once, SMM is the share who could be matched "
                            "together, and FWP the share who would fit nobody.");
    else
        Wording_say(&words, "By swaps alone, SMM is the share who could be matched at once and FWP "
                            "the share with no partner; cycles and chains reach more.");

    if (dashboard->live->script.start.pool)
        Wording_say(&words,
                    "A dot is a pair; on the diagonal it fares the same under both "
                    "policies. %s",
                    LiveRun_is_steady(dashboard->live, WATCH_COMPARED)
                        ? "Some scatter is chance."
                        : "For now, gains may be passing.");
    return words;
}

static Label export_title(const Dashboard *dashboard) {
    return Label_of("The pool, day %.30s", Number_day(dashboard->live->simulation.now).text);
}

const View VIEW_POOL = {
    .name = "Pool",
    .subject = SUBJECT_COMPARED,
    .needs.static_matchings = true,
    .compose = compose,
    .headline = headline,
    .export_title = export_title,
};
