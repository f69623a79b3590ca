/* kep_solver's JSON, schemas 1 to 3. A recipient with all of their donors is one pair. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <uninorm.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/format.h"
#include "matchtop/io/json_line.h"

typedef struct {
    const char *donors, *paired, *arcs;
    double pra_scale;
} Schema;

static const Schema FIRST_SCHEMA = {"data", "sources", "matches", 1};
static const Schema LATER_SCHEMA = {"donors", "paired_recipients", "outgoing_transplants", 100};

typedef struct {
    const Schema *schema;
    json_t *pair_of;   /* index by recipient's id */
    json_t *described; /* ids in "recipients" */
    json_t *donor_ids;
    const json_t *at; /* what an error is about */
    uint32_t altruists_read, unpaired;
    PoolBuilder *builder;
} Reader;

typedef bool (*Visitor)(Reader *reader, const char *id, json_t *item, Error *error);

static bool recognises(const char *text) {
    return *text == '{' || *text == '[';
}

/* A member that is null counts as absent. */
static json_t *member(const json_t *object, const char *name, const char *other_name) {
    json_t *value = json_object_get(object, name);
    if ((!value || json_is_null(value)) && other_name)
        value = json_object_get(object, other_name);
    return json_is_null(value) ? NULL : value;
}

static const char *id_of(const json_t *value, Label *buffer, Error *error) {
    if (json_is_string(value))
        return json_string_value(value);
    if (!json_is_number(value)) {
        Error_set(error, STATUS_BAD_INPUT, "expected an id here: a string or a number");
        return NULL;
    }
    *buffer = json_is_integer(value) ? Label_of("%" JSON_INTEGER_FORMAT, json_integer_value(value))
                                     : Number_exact(json_real_value(value));
    return buffer->text;
}

static bool visit_one(Reader *reader, const char *key, json_t *item, Visitor visit, Error *error) {
    reader->at = item;
    if (!json_is_object(item))
        return Error_input(error, "each donor and recipient must be an object");
    Label buffer;
    const char *id = key ? key : id_of(member(item, "id", NULL), &buffer, error);
    return id && visit(reader, id, item, error);
}

/* Over an array of objects with ids, or an object of them by id. */
static bool visit_all(Reader *reader, json_t *items, Visitor visit, Error *error) {
    if (!items)
        return true;
    reader->at = items;
    if (!json_is_array(items) && !json_is_object(items))
        return Error_input(error,
                           "donors and recipients must each be an array, or an object by id");
    for (size_t i = 0; i < json_array_size(items); i++)
        if (!visit_one(reader, NULL, json_array_get(items, i), visit, error))
            return false;
    for (void *at = json_object_iter(items); at; at = json_object_iter_next(items, at))
        if (!visit_one(reader, json_object_iter_key(at), json_object_iter_value(at), visit, error))
            return false;
    return true;
}

/* An accent may be a character of its own in one place and part of its letter in another. */
static char *composed(const char *id) {
    size_t size = 0;
    return Memory_checked(
        u8_normalize(UNINORM_NFC, (const uint8_t *)id, strlen(id) + 1, NULL, &size));
}

static const json_t *recall(const json_t *index, const char *id) {
    const json_t *value = json_object_get(index, id);
    if (value)
        return value;
    char *key = composed(id);
    value = json_object_get(index, key);
    free(key);
    return value;
}

static void remember(json_t *index, const char *id, json_t *value) {
    char *key = composed(id);
    if (json_object_set_new(index, key, value) != 0)
        Memory_exhausted();
    free(key);
}

static bool note_once(json_t *ids, const char *what, const char *id, Error *error) {
    if (recall(ids, id))
        return Error_input(error, "%s '%.40s' appears twice", what, id);
    remember(ids, id, json_true());
    return true;
}

static bool find_pair_of_donor(Reader *reader, const char *id, json_t *donor, Error *error) {
    const json_t *paired = member(donor, reader->schema->paired, NULL);
    if (!note_once(reader->donor_ids, "donor", id, error))
        return false;
    if ((paired && !json_is_array(paired)) || json_array_size(paired) > 1)
        return Error_input(error,
                           "\"%s\" of donor '%.40s' must be an array of at most one recipient",
                           reader->schema->paired, id);
    if (json_array_size(paired) == 0) {
        PoolBuilder_add_altruist(reader->builder, id);
        return true;
    }
    Label buffer;
    const char *recipient = id_of(json_array_get(paired, 0), &buffer, error);
    if (!recipient)
        return false;
    if (!recall(reader->pair_of, recipient)) {
        char *name = composed(recipient);
        remember(reader->pair_of, name,
                 json_integer(PoolBuilder_add_pair(reader->builder, name).index));
        free(name);
    }
    return PoolFormat_check_count(json_object_size(reader->pair_of), error);
}

/* NOBODY if the recipient has no donor. */
static uint32_t pair_of(const Reader *reader, const char *recipient) {
    const json_t *index = recall(reader->pair_of, recipient);
    return index ? (uint32_t)json_integer_value(index) : NOBODY;
}

static bool read_blood(const json_t *person, const char *whose, Blood *blood, Error *error) {
    const json_t *value = member(person, "bloodtype", "bloodgroup");
    *blood = BLOOD_UNKNOWN;
    if (!value || (json_is_string(value) && json_string_length(value) == 0))
        return true;
    return PoolFormat_parse_blood(json_is_string(value) ? json_string_value(value) : "(not text)",
                                  whose, blood, error);
}

static bool read_recipient(Reader *reader, const char *id, json_t *recipient, Error *error) {
    if (!note_once(reader->described, "recipient", id, error))
        return false;
    if (pair_of(reader, id) == NOBODY) {
        reader->unpaired++;
        return true;
    }
    Pair *pair = PoolBuilder_pair(reader->builder, pair_of(reader, id));
    const json_t *pra = member(recipient, "cPRA", "pra");
    if (pra) {
        double value = json_number_value(pra);
        const bool numeric =
            json_is_number(pra) ||
            (json_is_string(pra) && Number_parse(json_string_value(pra), &value, error));
        if (!numeric || value < 0 || value > reader->schema->pra_scale)
            return Error_input(
                error, "the PRA of recipient '%.40s' must be a number from 0 to %g in this schema",
                id, reader->schema->pra_scale);
        pair->pra = value / reader->schema->pra_scale;
    }
    return read_blood(recipient, "recipient", &pair->patient, error);
}

static bool read_donor(Reader *reader, const char *id, json_t *donor, Error *error) {
    Label buffer;
    const json_t *paired = json_array_get(member(donor, reader->schema->paired, NULL), 0);
    const json_t *arcs = member(donor, reader->schema->arcs, NULL);
    const Giver from = {paired ? pair_of(reader, id_of(paired, &buffer, error))
                               : reader->altruists_read++,
                        !paired};
    Blood blood = BLOOD_UNKNOWN;
    if (!read_blood(donor, "donor", &blood, error))
        return false;
    PoolBuilder_add_donor(reader->builder, from, blood);
    if (arcs && !json_is_array(arcs))
        return Error_input(error, "\"%s\" of donor '%.40s' must be an array", reader->schema->arcs,
                           id);
    for (size_t i = 0; i < json_array_size(arcs); i++) {
        reader->at = json_array_get(arcs, i);
        const char *recipient = id_of(member(reader->at, "recipient", NULL), &buffer, error);
        if (!recipient)
            return Error_input(error, "each of \"%s\" must be an object with a \"recipient\" id",
                               reader->schema->arcs);
        const uint32_t to = pair_of(reader, recipient);
        if (to == NOBODY && !recall(reader->described, recipient))
            return Error_input(error,
                               "donor '%.40s' gives to recipient '%.40s', who is not in the file",
                               id, recipient);
        if (to != NOBODY)
            PoolBuilder_add_arc(reader->builder, from, to);
    }
    return true;
}

static bool choose_schema(Reader *reader, const json_t *root, Error *error) {
    const json_t *value = member(root, "schema", NULL);
    double schema = !value ? (member(root, "donors", NULL) ? 2 : 1) : json_number_value(value);
    if (json_is_string(value))
        Number_parse(json_string_value(value), &schema, error);
    reader->at = value ? value : root;
    if (schema != 1 && schema != 2 && schema != 3)
        return Error_input(error, "\"schema\" must be 1, 2 or 3");
    reader->schema = schema == 1 ? &FIRST_SCHEMA : &LATER_SCHEMA;
    return member(root, reader->schema->donors, NULL) ||
           Error_input(error, "this JSON is not a pool: it needs an object with \"%s\"",
                       reader->schema->donors);
}

static bool read_document(Reader *reader, const json_t *root, Error *error) {
    if (!choose_schema(reader, root, error))
        return false;
    json_t *donors = member(root, reader->schema->donors, NULL);
    if (!visit_all(reader, donors, find_pair_of_donor, error) ||
        !PoolFormat_check_count(json_object_size(reader->pair_of), error))
        return false;
    if (!visit_all(reader, member(root, "recipients", NULL), read_recipient, error) ||
        !visit_all(reader, donors, read_donor, error))
        return false;
    for (uint32_t i = 0;
         reader->schema == &LATER_SCHEMA && i < PoolBuilder_pair_count(reader->builder); i++) {
        const char *id = PoolBuilder_pair(reader->builder, i)->id;
        reader->at = member(root, "recipients", NULL);
        if (!recall(reader->described, id))
            return Error_input(error, "recipient '%.40s' has a donor but is not in \"recipients\"",
                               id);
    }
    if (reader->unpaired)
        PoolBuilder_add_notice(
            reader->builder,
            Sentence_of("recipients left out for having no donor: %u", reader->unpaired));
    return true;
}

static bool read_pool(const PoolSource *source, Error *error) {
    PoolBuilder *builder = source->builder;
    char *text = TextStream_rest(source->text);
    json_error_t cause;
    json_t *root = json_loads(text, JSON_REJECT_DUPLICATES, &cause);
    if (!root && (json_error_code(&cause) == json_error_out_of_memory || !cause.text[0]))
        Memory_exhausted();
    if (!root)
        return Error_input(error, "%.400s:%d: this is not valid JSON: %s", source->path, cause.line,
                           cause.text);
    Reader reader = {.builder = builder,
                     .pair_of = Memory_checked(json_object()),
                     .described = Memory_checked(json_object()),
                     .donor_ids = Memory_checked(json_object())};
    const bool valid = read_document(&reader, root, error) ||
                       Error_locate(error, source->path, JsonLine_of(text, root, reader.at));
    json_decref(reader.pair_of);
    json_decref(reader.described);
    json_decref(reader.donor_ids);
    json_decref(root);
    return valid;
}

const PoolFormat POOL_FORMAT_KEP_JSON = {recognises, read_pool};
