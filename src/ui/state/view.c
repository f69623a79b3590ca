#include "matchtop/ui/state/view.h"

Watched View_watched(const View *view) {
    return view->subject == SUBJECT_COMPARED ? WATCH_COMPARED : WATCH_LIVE;
}

Label View_word(const View *view) {
    Label word = Label_of("%s", view->name);
    Text_make_lower(word.text);
    return word;
}

size_t Views_index(const Views *views, const View *view) {
    size_t index = 0;
    while (index + 1 < views->count && views->items[index] != view)
        index++;
    return index;
}

const View *Views_first_on(const Views *views, Subject subject) {
    size_t index = 0;
    while (index + 1 < views->count && views->items[index]->subject != subject)
        index++;
    return views->items[index];
}

const View *Views_of_agents(const Views *views) {
    size_t index = 0;
    while (index + 1 < views->count && !views->items[index]->needs.events)
        index++;
    return views->items[index];
}

Sentence Views_words(const Views *views) {
    Sentence words = {""};
    for (size_t i = 0; i < views->count; i++)
        Sentence_add(&words, "%s%s",
                     i == 0                 ? ""
                     : i + 1 < views->count ? ", "
                                            : " or ",
                     View_word(views->items[i]).text);
    return words;
}

bool Views_parse(const Views *views, const char *name, const View **view, Error *error) {
    for (size_t i = 0; i < views->count; i++) {
        *view = views->items[i];
        if (Text_same_any_case(name, (*view)->name))
            return true;
    }
    return Error_input(error, "view must be %s, not '%.40s'", Views_words(views).text, name);
}
