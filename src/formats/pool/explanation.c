#include "matchtop/formats/pool/explanation.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/formats/pool/sheet/roster.h"

void Explanation_add(Explanation *explanation, const char *topic, const char *subject,
                     const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Sentence text = Sentence_of_list(format, arguments);
    va_end(arguments);
    explanation->remarks = Memory_reserve(explanation->remarks, &explanation->capacity,
                                          explanation->count + 1, sizeof(Remark));
    explanation->remarks[explanation->count++] =
        (Remark){topic, Memory_text(subject), Memory_text(text.text)};
}

void Explanation_free(Explanation *explanation) {
    for (size_t i = 0; i < explanation->count; i++) {
        free(explanation->remarks[i].subject);
        free(explanation->remarks[i].text);
    }
    free(explanation->remarks);
    Roster_free(explanation->roster);
    *explanation = (Explanation){.count = 0};
}
