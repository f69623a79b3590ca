/* All that makes a view. Each is defined in a file of ui/views. */
#ifndef MATCHTOP_UI_STATE_VIEW_H
#define MATCHTOP_UI_STATE_VIEW_H

#include "matchtop/lesson/stage.h"
#include "matchtop/narrate/wording.h"

typedef struct Dashboard Dashboard;
typedef struct Page Page;

typedef enum {
    SUBJECT_LIVE_MARKET,
    SUBJECT_COMPARED, /* the variants, side by side */
    SUBJECT_CURVES,   /* long runs along the selected parameter, with a cursor */
} Subject;

/* What is worked out or kept only while a view is shown. */
typedef struct {
    bool past_theory; /* exact values for the earlier parameters on its time axis */
    bool compared_theory;
    bool static_matchings;
    bool events;
    bool ghosts;
} Needs;

typedef struct {
    const char *name; /* on its tab; in any case for --view and lessons */
    Subject subject;
    Needs needs;
    bool lists_variants; /* with a cursor, once some are pinned */
    void (*compose)(Page *page, const Dashboard *dashboard);
    Headline (*headline)(const Dashboard *dashboard);
    Label (*export_title)(const Dashboard *dashboard);
} View;

/* In the order of their tabs. */
typedef struct {
    const View *const *items;
    size_t count;
    const View *of_lesson; /* a step's own panes; it has no tab */
} Views;

/* The markets whose steadiness it shows and waits for. */
Watched View_watched(const View *view);
/* Its name in small letters. */
Label View_word(const View *view);

size_t Views_index(const Views *views, const View *view);
/* There must be one. */
const View *Views_first_on(const Views *views, Subject subject);
/* The one that shows single agents. */
const View *Views_of_agents(const Views *views);
/* "live, compare or pool". */
Sentence Views_words(const Views *views);
bool Views_parse(const Views *views, const char *name, const View **view, Error *error);

#endif
