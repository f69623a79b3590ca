#include "matchtop/ui/views/panes/floor_pane.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/floor_chart.h"
#include "matchtop/narrate/event_story.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/panes/floor_lines.h"

static int digits_of(double days) {
    return (int)strlen(Label_of("%.0f", days).text);
}

/* Going by d, the rows do not jump about. Stays of 1,000 days and more can be shortened. */
static bool is_crowded(const Picture *picture, int row, double d) {
    const int digits = Number_max(digits_of(2.5 * d), Number_min(3, digits_of(10 * d)));
    return picture->rect.width < picture->floor->rows[row].width * (1 + digits);
}

/* A space must be left between neighbours, or 224 and 1346 would read as one number. */
static Label days_label(double days, int room) {
    if (digits_of(days) < Number_max(4, room))
        return Label_of("%.0f", days);
    const double thousands = floor(round(days) / 1000);
    return Label_of("%.0fk%s", thousands, digits_of(thousands) + 2 < room ? "+" : "");
}

static void lay_out(Picture *picture, double d) {
    enum { LEAST_BAND = 5 };
    const int turns[FLOOR_ROWS] = {is_crowded(picture, 0, d), is_crowded(picture, 1, d)};
    Rect rest = picture->rect;
    const int spare = rest.height - 4 - turns[0] - turns[1];
    /* E agents seldom wait long, so on the same scale their bars need few rows. */
    const int for_bars = Number_max(0, spare - Number_max(LEAST_BAND, spare / 2));
    const int lower_bars = picture->floor->one_type ? for_bars / 2 : for_bars / 5;
    const int upper_bars = picture->floor->one_type ? lower_bars : for_bars - lower_bars;
    Tier *tier = picture->tiers;
    tier->bars = Rect_take_top(&rest, upper_bars);
    tier->numbers[1] = Rect_take_top(&rest, 1 + turns[0]).y;
    tier->numbers[0] = tier->numbers[1] + turns[0];
    tier->letter = Rect_take_top(&rest, 1).y;
    tier->mark = rest.y;
    tier++;
    tier->bars = Rect_take_bottom(&rest, lower_bars);
    tier->numbers[0] = Rect_take_bottom(&rest, 1 + turns[1]).y;
    tier->numbers[1] = tier->numbers[0] + turns[1];
    tier->letter = Rect_take_bottom(&rest, 1).y;
    tier->mark = tier->letter - 1;
    picture->band = rest;
    picture->days_a_row = 2 * d / Number_max(1, upper_bars);
}

static bool is_visible(const Picture *picture, const Place *place) {
    return place->state != PLACE_EMPTY && !(Place_has_left(place) && picture->beat == BEAT_OVER);
}

static bool row_is_empty(const Picture *picture, int row) {
    for (int column = 0; column < picture->floor->rows[row].width; column++)
        if (is_visible(picture, &picture->floor->rows[row].places[column]))
            return false;
    return true;
}

/* That there is no line, or no E, is itself what the picture has to tell. */
static void explain_gaps(const Picture *picture, Policy policy, bool explains_lines) {
    const Floor *floor = picture->floor;
    const char *const texts[] = {
        !explains_lines || floor->waiting[TYPE_HARD] + floor->waiting[TYPE_EASY] < 2 ? ""
        : floor->is_brokered      ? "No lines: no offer is open, and no two of these can swap"
        : policy == POLICY_GREEDY ? "No lines: under greedy, no two who wait fit each other"
        : Floor_is_sample(floor)  ? "No lines: no two of these fit each other"
                                  : "No lines: no two who wait fit each other just now",
        floor->one_type || !row_is_empty(picture, 1) ? ""
        : floor->is_brokered
            ? "An E will stand here, and lines will show its offers"
            : "An E will stand here, and a line join it to each agent that it fits"};
    const int rows[] = {picture->band.y + picture->band.height / 2, picture->tiers[1].letter};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        Canvas_text(picture->canvas,
                    picture->rect.x + (picture->rect.width - (int)strlen(texts[i])) / 2, rows[i],
                    texts[i], Style_plain(INK_DIM));
}

/* What stands between an agent and its links; a space for nothing. */
static Cell mark_of(const Place *place, Beat beat) {
    const bool told = beat > BEAT_SEARCH;
    if (place->state == PLACE_MATCHED && told)
        return (Cell){U'✓', Style_bold(INK_GOOD)};
    if (place->state == PLACE_PERISHED && told)
        return (Cell){U'✗', Style_bold(INK_WARNING)};
    if (place->role == ROLE_NONE || beat > BEAT_OUTCOME)
        return (Cell){place->is_held ? '?' : ' ', Style_bold(INK_ACCENT)};
    if (place->role == ROLE_CRITICAL)
        return (Cell){'!', Style_bold(INK_WARNING)};
    return (Cell){place->role == ROLE_ARRIVES ? U'▲' : U'◆', Style_bold(INK_TEXT)};
}

static int fade_of(const Place *place, Beat beat) {
    if (Place_has_left(place) && beat == BEAT_LEAVING)
        return MOST_FADE;
    return place->state == PLACE_PERISHED && beat == BEAT_OUTCOME ? MOST_FADE - 1 : 0;
}

static void draw_bar(Canvas *canvas, Rect rect, double rows, Style style) {
    const Rect top = {rect.x + rect.width / 2, rect.y, 1, rect.height > 0};
    const bool cut_off = rows > rect.height + 0.1;
    const int eighths = Number_max(1, (int)lround(8 * fmin(rows, rect.height)));
    for (int below = 0; below < eighths && rect.height > 0; below += 8)
        Canvas_fill(canvas, Rect_take_bottom(&rect, 1),
                    U'▁' + (uint32_t)Number_min(7, eighths - below - 1), style);
    style.reverse = true;
    if (cut_off)
        Canvas_fill(canvas, top, U'↑', style);
}

static void draw_agent(const Picture *picture, Spot spot) {
    Canvas *canvas = picture->canvas;
    const Place *place = Floor_place(picture->floor, spot);
    const Tier *tier = &picture->tiers[spot.row];
    const int x = Picture_column(picture, spot);
    const bool roomy = picture->rect.width >= 4 * picture->floor->rows[spot.row].width;
    const Rect body = {x - roomy, tier->letter, 1 + 2 * roomy, 1};
    const double days = Floor_days_waited(picture->floor, place);
    const Cell mark = mark_of(place, picture->beat);
    const int fade = fade_of(place, picture->beat);
    const Ink ink = Agent_is_donor(&place->agent) ? INK_TEXT : Type_ink(place->type);
    const Style letter = fade                    ? Style_faded(ink, fade)
                         : mark.character == ' ' ? Style_bold(ink)
                                                 : Style_selected(ink);
    Canvas_fill(canvas, body, ' ', letter);
    Canvas_text(canvas, x, tier->letter, Place_letter(place), letter);
    const int lines = 1 + (tier->numbers[0] != tier->numbers[1]);
    const Label number =
        days_label(days, lines * picture->rect.width / picture->floor->rows[spot.row].width);
    Canvas_text(canvas, x - (int)strlen(number.text) / 2, tier->numbers[spot.column % 2],
                number.text, Style_faded(INK_TEXT, fade));
    draw_bar(canvas, (Rect){body.x, tier->bars.y, body.width, tier->bars.height},
             days / picture->days_a_row, Style_faded(ink, fade ? MOST_FADE : 1));
    if (mark.character != ' ')
        Canvas_put(canvas, x, tier->mark, mark.character, mark.style);
}

typedef struct {
    const char *sign, *meaning;
    Ink ink;
    bool applies;
} LegendKey;

/* As many as fit, of those that the rules in force can bring about. */
static void draw_legend(Canvas *canvas, Rect room, const Floor *floor, const Rules *rules) {
    const bool plain = !floor->is_brokered;
    const bool has_donors = floor->donors > 0 || rules->altruist_rate > 0;
    const LegendKey keys[] = {
        {"A", "altruist", INK_TEXT, has_donors},
        {"B", "bridge", INK_TEXT, has_donors && rules->chain_end == CHAIN_END_BRIDGE},
        {"↑", "gives to", INK_GOOD, !Rules_only_swap(rules)},
        {"?", "held", INK_ACCENT, rules->delay > 0},
        {Canvas_symbol(canvas, (Symbol){"~~", "⠒⠒", "──", "╲╱"}), plain ? "fit" : "can swap",
         INK_DIM, true},
        {"✓", "matched", INK_GOOD, true},
        {"✗", "perished", INK_WARNING, true},
        {"▲", "arrives", INK_TEXT, true},
        {"!", "critical", INK_WARNING, true},
        {"◆", "fits it", INK_TEXT, plain}};
    const LegendKey *end = keys;
    int width = 0;
    for (; end < keys + COUNT_OF(keys); end++) {
        const int own = end->applies * (Canvas_text_width(canvas, end->sign) +
                                        Canvas_text_width(canvas, end->meaning) + 2);
        if (width + own + 1 > room.width)
            break;
        width += own;
    }
    int x = Canvas_text(canvas, room.x + room.width - width - 1, room.y, width ? " " : "",
                        Style_plain(INK_DIM));
    for (const LegendKey *key = keys; key < end; key++) {
        if (!key->applies)
            continue;
        x = Canvas_text(canvas, x, room.y, key->sign, Style_bold(key->ink));
        x = Canvas_text(canvas, x, room.y, Label_of(" %s ", key->meaning).text,
                        Style_plain(INK_DIM));
    }
}

static Label offer_of(const Dashboard *dashboard) {
    return Floor_is_sample(&dashboard->floor) && dashboard->player.phase == PHASE_OVER
               ? Label_of(" %.9s: a small market ", Keymap_hint(COMMAND_SMALL_MARKET).text)
               : (Label){""};
}

static Rect offer_rect(const Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const int width = Canvas_text_width(canvas, offer_of(dashboard).text);
    return (Rect){rect.x + rect.width - width, rect.y, width, 1};
}

static Leavers leavers_of(const Dashboard *dashboard) {
    const Beat beat = Pace_beat(&dashboard->pace);
    return beat == BEAT_SEARCH ? LEAVERS_UNMARKED
           : beat == BEAT_OVER ? LEAVERS_GONE
                               : LEAVERS_MARKED;
}

static void draw_frame_words(Canvas *canvas, Rect rect, const Dashboard *dashboard,
                             const Pane *pane) {
    static const char NUMBERS[] = " numbers: days waited ";
    const Floor *floor = &dashboard->floor;
    const Rect offer = offer_rect(canvas, rect, dashboard);
    const int numbers = offer.x - (int)strlen(NUMBERS);
    Canvas_text(canvas, offer.x, offer.y, offer_of(dashboard).text, Style_selected(INK_ACCENT));
    if (numbers > rect.x + Canvas_text_width(canvas, pane->title.text))
        Canvas_text(canvas, numbers, rect.y, NUMBERS, Style_plain(INK_DIM));
    Rect foot = Rect_take_bottom(&rect, 1);
    const Label easy = FloorChart_count(floor, TYPE_EASY, leavers_of(dashboard), rect.width >= 100);
    if (!floor->one_type) {
        const int end = Canvas_text(canvas, foot.x, foot.y, Label_of(" %.90s ", easy.text).text,
                                    Style_bold(INK_EASY));
        Rect_take_left(&foot, end - foot.x);
    }
    draw_legend(canvas, foot, floor, &dashboard->live->simulation.params.rules);
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    Picture picture = {.canvas = canvas,
                       .floor = &dashboard->floor,
                       .beat = Pace_beat(&dashboard->pace),
                       .rect = Rect_inset(rect, 0, 1)};
    draw_frame_words(canvas, rect, dashboard, pane);
    lay_out(&picture, dashboard->live->simulation.params.d);
    if (picture.band.height < 1)
        return;
    const Market *market = LiveRun_market(dashboard->live);
    const bool has_links = FloorLines_draw(&picture);
    /* A lesson says why there are no lines in its own time. */
    explain_gaps(&picture, market->policy, !has_links && dashboard->player.phase == PHASE_OVER);
    for (Spot spot = {0, 0}; spot.row < FLOOR_ROWS; spot.row++)
        for (spot.column = 0; spot.column < picture.floor->rows[spot.row].width; spot.column++)
            if (is_visible(&picture, Floor_place(picture.floor, spot)))
                draw_agent(&picture, spot);
}

static void add_buttons(const Canvas *canvas, Rect rect, const Dashboard *dashboard,
                        Hotspots *hotspots) {
    Hotspots_add_button(hotspots, offer_rect(canvas, rect, dashboard),
                        Command_of(COMMAND_SMALL_MARKET));
}

static Label caption_of(const Dashboard *dashboard) {
    const Floor *floor = &dashboard->floor;
    const Market *market = LiveRun_market(dashboard->live);
    if (floor->has_event)
        return EventStory_caption(&floor->event, &market->compatibility,
                                  Pace_beat(&dashboard->pace) > BEAT_SEARCH);
    if (Pace_is_slow(&dashboard->pace, &dashboard->live->simulation.params) ||
        dashboard->player.phase != PHASE_OVER)
        return Label_of("Each letter is an agent who waits. %s",
                        floor->is_brokered ? "Lines show swaps and open offers."
                                           : "A line joins any two who fit.");
    return Label_of("Too fast to follow: %.9s slows it down, and %.9s plays one event.",
                    Keymap_hint(COMMAND_SLOWER).text, Keymap_hint(COMMAND_ONE_EVENT).text);
}

void FloorPane_add(Page *page, Rect rect, const Dashboard *dashboard) {
    const Floor *floor = &dashboard->floor;
    const Type type = floor->one_type ? TYPE_EASY : TYPE_HARD;
    Rect top = Rect_take_top(&rect, 1);
    Page_add_remark(page, &top, INK_TEXT, caption_of(dashboard), (Label){""});
    Pane *pane = Page_add_text(page, rect,
                               FloorChart_count(floor, type, leavers_of(dashboard), true), paint);
    pane->ink = Type_ink(type);
    pane->paints_frame = true;
    pane->add_buttons = add_buttons;
    if (page->for_export)
        FloorChart_add(&page->figure, floor, &LiveRun_market(dashboard->live)->compatibility,
                       dashboard->live->simulation.params.d);
}
