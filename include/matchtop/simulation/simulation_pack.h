/* A simulation as bytes, and back. */
#ifndef MATCHTOP_SIMULATION_SIMULATION_PACK_H
#define MATCHTOP_SIMULATION_SIMULATION_PACK_H

#include "matchtop/base/pack.h"
#include "matchtop/simulation/simulation.h"

/* It must have no job under way. It is read into one that has the same variants and has not begun.
 * The markets' stays are left out, since they may be shared. */
void SimulationPack_transfer(Pack *pack, Simulation *simulation);

#endif
