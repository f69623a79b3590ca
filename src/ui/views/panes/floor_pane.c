#include "matchtop/ui/views/panes/floor_pane.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/dots.h"
#include "matchtop/figures/floor_chart.h"
#include "matchtop/narrate/event_story.h"
#include "matchtop/ui/input/keymap.h"

/* The rows of the screen that one row of agents takes. */
typedef struct {
    Rect bars;
    int numbers[2]; /* the same row twice, unless neighbours must take turns */
    int letter, mark;
} Tier;

typedef struct {
    Canvas *canvas;
    const Floor *floor;
    Beat beat;
    Rect rect, band; /* the links are in the band */
    Tier tiers[FLOOR_ROWS];
    double days_a_row; /* of a bar */
} Picture;

static int column_of(const Picture *picture, Spot spot) {
    const int width = picture->floor->rows[spot.row].width;
    return picture->rect.x + (2 * spot.column + 1) * picture->rect.width / (2 * width);
}

static bool is_crowded(const Picture *picture, int row, double d) {
    return picture->rect.width <
           picture->floor->rows[row].width * (1 + (int)strlen(Label_of("%.0f", 2.5 * d).text));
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

static bool has_left(const Place *place) {
    return place->state == PLACE_MATCHED || place->state == PLACE_PERISHED;
}

static bool is_visible(const Picture *picture, const Place *place) {
    return place->state != PLACE_EMPTY && !(has_left(place) && picture->beat == BEAT_OVER);
}

static void stroke_link(const Picture *picture, Dots *dots, Link link, Layer layer, Style style) {
    const FloorPoint from = {2 * (column_of(picture, link.from) - picture->band.x) + 0.5,
                             link.from.row == 0 ? dots->height - 1 : 0};
    const FloorPoint to = {2 * (column_of(picture, link.to) - picture->band.x) + 0.5,
                           link.to.row == 0 ? dots->height - 1 : 0};
    const int steps = 2 * ((int)fabs(to.x - from.x) + dots->height);
    for (int step = 0; step <= steps; step++) {
        const FloorPoint point = FloorChart_link_point(
            from, to, (FloorPoint){dots->width, dots->height - 1}, (double)step / steps);
        for (int dot = 0; dot < (layer == LAYER_LINE ? 4 : 1); dot++)
            Dots_set(dots, (int)point.x + dot % 2, (int)lround(point.y) - dot / 2, layer, style);
    }
}

/* Returns whether it drew any. */
static bool draw_links(const Picture *picture, const Compatibility *compatibility) {
    Link links[FLOOR_MOST_LINKS];
    const size_t count = Floor_links(picture->floor, compatibility, links);
    const bool searching = picture->beat <= BEAT_OUTCOME;
    Dots dots = Dots_new(picture->band);
    bool drawn = false;
    for (const Link *link = links; link < links + count; link++) {
        const bool lasts = !has_left(Floor_place(picture->floor, link->from)) &&
                           !has_left(Floor_place(picture->floor, link->to));
        if (link->kind == LINK_MATCHED && picture->beat == BEAT_OUTCOME)
            stroke_link(picture, &dots, *link, LAYER_LINE, Style_bold(INK_GOOD));
        else if (link->kind == LINK_MATCHED && picture->beat == BEAT_LEAVING)
            stroke_link(picture, &dots, *link, LAYER_POINTS, Style_faded(INK_GOOD, MOST_FADE));
        else if (searching && link->kind != LINK_STANDING &&
                 !News_is_en_masse(&picture->floor->event.news))
            stroke_link(picture, &dots, *link, LAYER_POINTS, Style_bold(INK_EASY));
        else if (searching || lasts)
            stroke_link(picture, &dots, *link, LAYER_FAINT, Style_plain(INK_DIM));
        else
            continue;
        drawn = true;
    }
    Dots_finish(&dots, picture->canvas);
    return drawn;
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
        : policy == POLICY_GREEDY ? "No lines: under greedy, no two who wait fit each other"
        : Floor_is_sample(floor)  ? "No lines: no two of these fit each other"
                                  : "No lines: no two who wait fit each other just now",
        floor->one_type || !row_is_empty(picture, 1)
            ? ""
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
        return (Cell){' ', Style_plain(INK_TEXT)};
    if (place->role == ROLE_CRITICAL)
        return (Cell){'!', Style_bold(INK_WARNING)};
    return (Cell){place->role == ROLE_ARRIVES ? U'▲' : U'◆', Style_bold(INK_TEXT)};
}

static int fade_of(const Place *place, Beat beat) {
    if (has_left(place) && beat == BEAT_LEAVING)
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
    const int x = column_of(picture, spot);
    const bool roomy = picture->rect.width >= 4 * picture->floor->rows[spot.row].width;
    const Rect body = {x - roomy, tier->letter, 1 + 2 * roomy, 1};
    const double days = Floor_days_waited(picture->floor, place);
    const Cell mark = mark_of(place, picture->beat);
    const int fade = fade_of(place, picture->beat);
    const Ink ink = Type_ink(place->type);
    const Style letter = fade                    ? Style_faded(ink, fade)
                         : mark.character == ' ' ? Style_bold(ink)
                                                 : Style_selected(ink);
    Canvas_fill(canvas, body, ' ', letter);
    Canvas_text(canvas, x, tier->letter, Type_name(place->type), letter);
    const Label number = Label_of("%.0f", days);
    Canvas_text(canvas, x - (int)strlen(number.text) / 2, tier->numbers[spot.column % 2],
                number.text, Style_faded(INK_TEXT, fade));
    draw_bar(canvas, (Rect){body.x, tier->bars.y, body.width, tier->bars.height},
             days / picture->days_a_row, Style_faded(ink, fade ? MOST_FADE : 1));
    if (mark.character != ' ')
        Canvas_put(canvas, x, tier->mark, mark.character, mark.style);
}

static void draw_legend(Canvas *canvas, Rect room) {
    static const struct {
        const char *sign, *meaning;
        Ink ink;
    } KEYS[] = {{"⠒⠒", "fit", INK_DIM},         {"✓", "matched", INK_GOOD},
                {"✗", "perished", INK_WARNING}, {"▲", "arrives", INK_TEXT},
                {"!", "critical", INK_WARNING}, {"◆", "fits it", INK_TEXT}};
    size_t count = 0;
    int width = 0;
    for (; count < COUNT_OF(KEYS); count++) {
        const int own = Canvas_text_width(canvas, KEYS[count].sign) +
                        Canvas_text_width(canvas, KEYS[count].meaning) + 2;
        if (width + own + 1 > room.width)
            break;
        width += own;
    }
    int x = room.x + room.width - width - 1;
    for (size_t i = 0; i < count; i++) {
        x = Canvas_text(
            canvas, x, room.y,
            Label_of("%s%s", i ? "" : " ", i == 0 && canvas->ascii ? "~~" : KEYS[i].sign).text,
            Style_bold(KEYS[i].ink));
        x = Canvas_text(canvas, x, room.y, Label_of(" %s ", KEYS[i].meaning).text,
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
    const Label easy = FloorChart_count(floor, TYPE_EASY, rect.width >= 100);
    if (!floor->one_type) {
        const int end = Canvas_text(canvas, foot.x, foot.y, Label_of(" %.90s ", easy.text).text,
                                    Style_bold(INK_EASY));
        Rect_take_left(&foot, end - foot.x);
    }
    draw_legend(canvas, foot);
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
    const bool has_links = draw_links(&picture, &market->compatibility);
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
        return Label_of("Each letter is an agent who waits. A line joins any two who fit.");
    return Label_of("Too fast to follow: %.9s slows it down, and %.9s plays one event.",
                    Keymap_hint(COMMAND_SLOWER).text, Keymap_hint(COMMAND_ONE_EVENT).text);
}

void FloorPane_add(Page *page, Rect rect, const Dashboard *dashboard) {
    const Floor *floor = &dashboard->floor;
    const Type type = floor->one_type ? TYPE_EASY : TYPE_HARD;
    Rect top = Rect_take_top(&rect, 1);
    Page_add_remark(page, &top, INK_TEXT, caption_of(dashboard), (Label){""});
    Pane *pane = Page_add_text(page, rect, FloorChart_count(floor, type, true), paint);
    pane->ink = Type_ink(type);
    pane->paints_frame = true;
    pane->add_buttons = add_buttons;
    if (page->for_export)
        FloorChart_add(&page->figure, floor, &LiveRun_market(dashboard->live)->compatibility,
                       dashboard->live->simulation.params.d);
}
