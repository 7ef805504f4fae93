/* What `export` draws: each function takes from the session what one figure shows. They fill an
 * empty figure or scene, which is to be cleared even if they fail. */
#ifndef GAMMAWALK_EXPLORE_COMMANDS_EXPORT_FIGURES_H
#define GAMMAWALK_EXPLORE_COMMANDS_EXPORT_FIGURES_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/text/figure/figure.h"

typedef bool gw_graph_builder(gw_figure *out, gw_call *call, gw_figure_options options);

gw_graph_builder gw_export_graph, gw_export_cycles, gw_export_psi;

/* The scene knows whether it is bare. */
typedef bool gw_scene_builder(gw_scene *out, gw_call *call, bool steps);

gw_scene_builder gw_export_rings, gw_export_register, gw_export_circle, gw_export_row,
    gw_export_components, gw_export_profile;

#endif
