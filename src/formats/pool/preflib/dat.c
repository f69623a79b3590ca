/* PrefLib's .dat: a row for each vertex of the .wmd. */
#include "matchtop/base/number.h"
#include "matchtop/formats/pool/companion.h"
#include "matchtop/formats/pool/preflib/graph.h"
#include "matchtop/io/csv.h"
#include "matchtop/io/folder.h"

enum { NUMBER, PATIENT, DONOR, WIFE, PRA, OUT_DEGREE, IS_ALTRUIST, COLUMNS };

static bool read_row(const Row *row, uint32_t number, Vertex *vertex, Error *error) {
    if (row->count != COLUMNS || !Text_same(row->cells[NUMBER], Label_of("%u", number).text))
        return Error_input(error,
                           "expected pair %u, as Pair,Patient,Donor,Wife-P?,%%Pra,Out-Deg,Altruist",
                           number);
    /* It settles what the .wmd only suggests, but may not contradict what that says. */
    const bool may_be_altruist =
        vertex->altruist || vertex->naming != NAMED_PAIR || vertex->real_in == 0;
    vertex->altruist = Text_same(row->cells[IS_ALTRUIST], "1");
    if (vertex->altruist
            ? !may_be_altruist
            : vertex->naming == NAMED_ALTRUIST || !Text_same(row->cells[IS_ALTRUIST], "0"))
        return Error_input(error, "Altruist must be %d here, to agree with the .wmd",
                           vertex->naming == NAMED_ALTRUIST);
    vertex->donor = Blood_parse(row->cells[DONOR]);
    if (vertex->altruist)
        return true;
    return PoolFormat_parse_blood(row->cells[PATIENT], "patient", &vertex->patient, error) &&
           PoolFormat_parse_blood(row->cells[DONOR], "donor", &vertex->donor, error) &&
           ((Number_parse(row->cells[PRA], &vertex->pra, error) && vertex->pra >= 0 &&
             vertex->pra <= 1) ||
            Error_input(error, "%%Pra must be from 0 to 1, not '%.40s'", row->cells[PRA]));
}

static bool read_rows(Sheet *sheet, PreflibGraph *graph, PoolBuilder *builder, Error *error) {
    uint32_t count = 0;
    uint32_t wrong_degrees = 0;
    for (const Row *row = Sheet_next(sheet); row; row = Sheet_next(sheet)) {
        if (count == 0 && Text_same_any_case(row->cells[NUMBER], "Pair"))
            continue;
        if (count == graph->count)
            return Error_input(error, "there are more rows than the .wmd has pairs");
        Vertex *vertex = &graph->vertices[count++];
        if (!read_row(row, count, vertex, error))
            return false;
        wrong_degrees +=
            !Text_same(row->cells[OUT_DEGREE], Label_of("%u", vertex->out_degree).text);
    }
    if (!Sheet_check(sheet, error))
        return false;
    if (count == 0) {
        PoolBuilder_add_notice(
            builder, Sentence_of("the .dat has no rows, so it gives no blood types or PRA"));
        return true;
    }
    if (count < graph->count) {
        sheet->line++;
        return Error_input(error, "the file ends after %u of the .wmd's %u pairs", count,
                           graph->count);
    }
    if (wrong_degrees)
        PoolBuilder_add_notice(builder,
                               Sentence_of("Out-Deg in the .dat disagrees with the arcs for %u "
                                           "pairs; do the two files belong together?",
                                           wrong_degrees));
    graph->has_blood_types = true;
    return true;
}

bool PreflibDat_read(const PoolSource *source, PreflibGraph *graph, Error *error) {
    Companion dat = Companion_open(source, ".dat", "it gives no blood types or PRA");
    bool valid = true;
    if (dat.text) {
        Sheet sheet = Csv_open(dat.text, ',');
        valid = read_rows(&sheet, graph, source->builder, error) ||
                Error_locate(error, dat.path, sheet.line);
        Sheet_close(&sheet);
    }
    if (graph->has_blood_types) {
        Explanation_add(source->explanation, "beside", Folder_last_name(dat.path),
                        "blood types, PRA and altruists; Wife-P? is not used");
        Explanation_add(source->explanation, "pra", "", "fractions, 0 to 1, as PrefLib has it");
    }
    return Companion_close(&dat, valid, error);
}
