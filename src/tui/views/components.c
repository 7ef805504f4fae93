/* The view of the components, where the user builds a rule from the factors of F. */
#include "components.h"

#include "gammawalk/tui/pictures/algebra.h"
#include "gammawalk/tui/views/host.h"

enum { LEAST_TITLED_ROWS = 14 };

typedef struct {
    gw_components components; /* kept from frame to frame */
    gw_list factors;
} components_state;

/* NULL if the route has none. */
static const gw_components *components_of(gw_view *view)
{
    components_state *const state = view->state;
    const gw_host *const host = view->host;
    if (!gw_components_exist(gw_host_state(host), NULL)) {
        return NULL;
    }
    gw_components_of_state(&state->components, gw_host_state(host),
                           gw_trial_rule(host->session, gw_host_order(host)));
    return &state->components;
}

int32_t gw_components_view_rows(gw_view *view)
{
    const gw_components *const components = components_of(view);
    return components != NULL ? gw_picture_components_rows(components) : 2;
}

static void draw(gw_view *view, gw_area area)
{
    components_state *const state = view->state;
    const gw_components *const components = components_of(view);
    const gw_display display = gw_host_display(view->host);
    area = gw_area_inside(area);
    if (components != NULL) {
        if (gw_host_front_view(view->host) == view && area.height > LEAST_TITLED_ROWS) {
            gw_draw_text(
                gw_area_cut_top(&area, 2), 0, 0, GW_ROLE_STRONG,
                "The labels are a sum of components: one short register for each factor of F");
        }
        gw_picture_components(area, components, &state->factors, &display);
    } else if (gw_host_order(view->host) > GW_COMPONENTS_ORDER_MAX) {
        gw_drawf(area, 0, 0, GW_ROLE_PLAIN, "The components are listed up to n = %d.",
                 GW_COMPONENTS_ORDER_MAX);
    } else {
        gw_draw_wrapped(area, 0, GW_ROLE_PLAIN,
                        "The labels of a Hamiltonian cycle are a sum of short registers, its "
                        "components. f finishes this walk, and R takes a random cycle.");
    }
}

static void summarise(gw_buffer *out, gw_view *view)
{
    (void)view;
    gw_put(out, "components");
}

static void hint(gw_buffer *out, gw_view *view)
{
    if (gw_components_exist(gw_host_state(view->host), NULL)) {
        gw_put(out, "Enter puts a factor into the rule. Which is the shortest rule that silences "
                    "every component?");
    }
}

static void move(gw_view *view, gw_motion motion)
{
    components_state *const state = view->state;
    const gw_components *const components = components_of(view);
    if (components != NULL) {
        gw_list_move(&state->factors, components->count, motion);
    }
}

/* Multiplies the rule by the factor, or divides it by that as often as it will go. */
static void toggle_factor(gw_poly *rule, const gw_factor *factor)
{
    gw_poly p = {0};
    gw_poly_set_word(&p, factor->poly);
    if (!gw_factor_divides(factor, rule)) {
        gw_poly_mul(rule, rule, &p);
    } else {
        while (gw_factor_divides(factor, rule)) {
            gw_poly_divrem(rule, NULL, rule, &p);
        }
    }
    gw_bits_clear(&p);
}

void gw_components_view_toggle(gw_view *view)
{
    components_state *const state = view->state;
    const gw_components *const components = components_of(view);
    if (components == NULL) {
        gw_host_run(view->host, "components"); /* which says why there are none */
        return;
    }
    gw_poly rule = {0};
    gw_buffer text = {0};
    gw_list_fit(&state->factors, components->count, (int32_t)state->factors.rows);
    gw_bits_copy(&rule, &components->rule);
    toggle_factor(&rule, &components->items[state->factors.cursor].factor);
    gw_write_poly(&text, &rule, GW_POLY_TERMS);
    gw_host_run(view->host, "components --apply %s", text.data);
    gw_buffer_clear(&text);
    gw_bits_clear(&rule);
}

static void type_rule(gw_view *view)
{
    gw_host_take_item(view->host, &(gw_menu_item){.command = "components --apply ",
                                                  .hint = "Type any polynomial, such as x^3+x+1."});
}

static void destroy(gw_view *view)
{
    components_state *const state = view->state;
    gw_components_clear(&state->components);
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, GW_KEY_UP, GW_KEY_DOWN, "Up, Down", "choose a factor", "Up/Down factor",
     .act_on = gw_view_move_by_key},
    {GW_RANK_MAIN, GW_KEY_ENTER, 0, "Enter", "put the factor into the rule, or take it out",
     "Enter in/out", .act = gw_components_view_toggle},
    {GW_RANK_MINOR, ' ', .act = gw_components_view_toggle},
    {GW_RANK_USUAL, 'e', 0, "e", "enter a rule of your own", "e rule", .act = type_rule},
    {GW_RANK_MINOR, GW_KEY_BACKSPACE, 0, "Backspace", "take the whole rule away",
     .command = "components --apply 1"},
    {GW_RANK_MINOR, 'f', 0, "f", "finish the walk at random", .command = "finish"},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", "R random", .command = "random"},
    {GW_KEYS_TO_EITHER_END},
    {0}};

const gw_view_kind gw_view_components = {
    .name = "Components",
    .guide =
        "Each irreducible factor of F is a short register, and what it makes is a component. The "
        "components add up to the labels. A factor that divides c_H is a register loaded with "
        "zeros, so its component is silent. Those factors make up d, and the others make up f.\n\n"
        "Build a rule from the factors, which are then marked [x]. The rule is applied to every "
        "component: x^4 + x + 1, for example, replaces each bit s[i] by s[i+4] + s[i+1] + s[i]. A "
        "factor turns its own component to zeros, and only shifts or scrambles the others.\n\n"
        "The labels obey the rule when the sum is all zeros, and that happens only when every "
        "component is silent. So a rule needs every factor of f, and nothing shorter than f "
        "works.\n\n"
        "Where the factors are long, they are written as their coefficients.",
    .keys = keys,
    .state_size = sizeof(components_state),
    .destroy = destroy,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .hint = hint};
