/* The vertices and arcs of a PrefLib pool, before it is known which vertices are altruists. */
#ifndef MATCHTOP_FORMATS_POOL_PREFLIB_GRAPH_H
#define MATCHTOP_FORMATS_POOL_PREFLIB_GRAPH_H

#include "matchtop/formats/pool/format.h"

typedef enum {
    NAMED_NOT_YET,
    NAMED_OTHER,
    NAMED_PAIR,
    NAMED_DONOR, /* with no word of a patient */
    NAMED_ALTRUIST,
} Naming;

typedef struct {
    double pra;
    uint32_t out_degree, real_in, dummy_in; /* a dummy arc has weight 0 */
    Naming naming;
    Blood patient, donor;
    bool altruist;
} Vertex;

typedef struct {
    uint16_t from, to;
} VertexArc;

typedef struct {
    Vertex *vertices;
    VertexArc *arcs;
    size_t arc_count, arc_capacity;
    uint32_t count;
    bool has_blood_types;
} PreflibGraph;

/* Blood types, PRA and altruists from the .dat beside the file, if there is one. */
bool PreflibDat_read(const PoolSource *source, PreflibGraph *graph, Error *error);

#endif
