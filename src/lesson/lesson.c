#include "matchtop/lesson/lesson.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/number.h"

bool Step_shows_market(const Step *step) {
    for (size_t i = 0; i < step->exhibit_count; i++)
        if (step->exhibits[i].kind == EXHIBIT_MARKET)
            return true;
    return false;
}

void Lesson_free(Lesson *lesson) {
    for (size_t i = 0; i < lesson->count; i++) {
        Changes_free(&lesson->steps[i].changes);
        for (size_t claim = 0; claim < lesson->steps[i].claim_count; claim++)
            free(lesson->steps[i].claims[claim]);
    }
    free(lesson->steps);
    *lesson = (Lesson){.count = 0};
}

bool Lesson_complete(const Lesson *lesson, Variants *variants, Error *error) {
    const bool versus = Variants_are_versus(variants);
    if (lesson->quoted.last_versus >= (versus ? variants->count : 1))
        return Error_input(error, "%sthe lesson quotes versus%zu, and there is no such variant",
                           lesson->versus_origin.text, lesson->quoted.last_versus);
    for (Policy policy = 0; versus && policy < POLICY_COUNT; policy++) {
        Variant variant = Variant_of_policy(policy);
        Variant_spell(&variant);
        if (lesson->quoted.policies[policy] &&
            Variants_find(variants, &variant) == variants->count &&
            !Variants_add(variants, &variant, error))
            return Error_prefix(error, "the lesson quotes %s too, but ", Policy_name(policy));
    }
    return true;
}

bool Speed_parse(const char *text, double *speed, Error *error) {
    *speed = INFINITY;
    if (Text_same_any_case(text, "max") ||
        (Number_parse(text, speed, error) && *speed >= 1e-6 && *speed <= 1e9))
        return true;
    return Error_input(error, "speed must be max, or days a second from 1e-6 to 1e9, not '%.40s'",
                       text);
}
