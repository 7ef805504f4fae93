#include "gammawalk/explore/report/report_algebra.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/primitive.h"
#include "gammawalk/text/document/table.h"

const char *gw_component_verdict(const gw_components *components, const gw_component *component,
                                 const gw_display *display)
{
    if (component->load == 0) {
        return gw_display_shows(display, GW_PART_GCD) ? "silent: in d" : "silent";
    }
    if (!gw_poly_is_one(&components->rule)) {
        return component->in_rule ? "silenced" : "not silent";
    }
    return gw_display_shows(display, GW_PART_MINPOLY) ? "in f" : "";
}

void gw_phrase_roots(gw_buffer *out, const gw_factor *factor, uint32_t order)
{
    gw_numbers roots = {0};
    gw_component_roots(&roots, factor, order);
    for (size_t i = 0; i < roots.count; i++) {
        gw_putf(out, "%s%u", i > 0 ? ", " : "", roots.items[i]);
    }
    gw_numbers_clear(&roots);
}

static void put_word(gw_buffer *out, uint32_t word, gw_poly_style style)
{
    gw_poly p = {0};
    gw_poly_set_word(&p, word);
    gw_write_poly(out, &p, style);
    gw_bits_clear(&p);
}

void gw_phrase_alpha(gw_buffer *out, uint32_t order)
{
    gw_put(out, "Here alpha is a root of ");
    put_word(out, gw_poly_least_primitive(order), GW_POLY_TERMS);
    gw_put_char(out, '.');
}

bool gw_phrase_rule(gw_buffer *out, const gw_components *components, size_t width)
{
    const size_t degree = components->rule.length - 1;
    gw_buffer product = {0};
    gw_buffer whole = {0};
    size_t factors = 0;
    size_t degrees = 0;
    for (const gw_component *c = components->items; c < components->items + components->count;
         c++) {
        if (c->in_rule) {
            gw_put_char(&product, '(');
            put_word(&product, c->factor.poly, GW_POLY_TERMS);
            gw_put_char(&product, ')');
            factors++;
            degrees += c->factor.degree;
        }
    }
    const size_t room = width - GW_MIN(width, sizeof ", degree " + gw_digits(degree));
    const bool is_product = factors > 1 && degrees == degree && product.length <= room;
    const bool is_whole = gw_write_poly_within(&whole, &components->rule, room);
    const bool has_both = is_product && product.length + sizeof " = " + whole.length <= room;
    gw_putf(out, "%s%s%s, degree %zu", is_product ? product.data : "", has_both ? " = " : "",
            has_both || !is_product ? whole.data : "", degree);
    gw_buffer_clear(&product);
    gw_buffer_clear(&whole);
    return is_product || is_whole;
}

/* What the components that are not silent come to: f, where that is short, and the span. */
static void put_result(gw_buffer *out, const gw_components *components, const gw_display *display)
{
    enum { MOST_TERMS = 3, F_COLUMNS = 40 };
    gw_buffer degrees = {0};
    gw_poly f = {0};
    gw_poly factor = {0};
    size_t terms = 0;
    gw_poly_set_word(&f, 1);
    for (const gw_component *c = components->items; c < components->items + components->count;
         c++) {
        if (c->load != 0 && ++terms <= MOST_TERMS) {
            gw_putf(&degrees, "%s%u", terms > 1 ? " + " : "", c->factor.degree);
            gw_poly_set_word(&factor, c->factor.poly);
            gw_poly_mul(&f, &f, &factor);
        }
    }
    const bool names_f = gw_display_shows(display, GW_PART_MINPOLY);
    gw_put(out, names_f ? " The other factors make f" : " The other factors make a rule");
    if (names_f && terms <= MOST_TERMS) {
        gw_put(out, " = ");
        gw_write_poly_within(out, &f, F_COLUMNS);
    }
    gw_put(out, ", of degree ");
    if (terms > 1 && terms <= MOST_TERMS) {
        gw_putf(out, "%s = ", degrees.data);
    }
    gw_putf(out, "%zu.", gw_components_span(components));
    gw_buffer_clear(&degrees);
    gw_bits_clear(&f);
    gw_bits_clear(&factor);
}

static void put_outcome(gw_buffer *out, const gw_components *components, const gw_display *display)
{
    size_t left = 0;
    for (size_t i = 0; i < components->count; i++) {
        left += components->items[i].applied != 0;
    }
    if (left > 0) {
        gw_put(out, "The labels do not obey this rule: ");
        gw_put_counted(out, left, "component");
        gw_putf(out, " %s not silent, because the rule lacks %s.", left == 1 ? "is" : "are",
                left == 1 ? "its factor" : "their factors");
        return;
    }
    gw_put(out, "The labels obey this rule: every component is silent.");
    if (components->rule.length - 1 > gw_components_span(components)) {
        gw_put(out, " But a shorter rule works too.");
    } else {
        gw_putf(out, " It needs each of its factors, so no shorter rule works%s.",
                gw_display_shows(display, GW_PART_MINPOLY) ? ": this is f" : "");
    }
}

void gw_phrase_components(gw_buffer *out, const gw_components *components,
                          const gw_display *display)
{
    if (!gw_display_shows_components(display)) {
        gw_put(out, "The components are hidden, since they would give answers away.");
    } else if (!gw_poly_is_one(&components->rule)) {
        put_outcome(out, components, display);
    } else {
        gw_put(out, "A component is silent, or all zeros, exactly when its factor divides c_H.");
        if (gw_display_shows(display, GW_PART_SPANS)) {
            put_result(out, components, display);
        }
    }
}

void gw_entries_of_silence(gw_entries *entries, const gw_walk *cycle)
{
    gw_components components = {0};
    gw_components_of(&components, cycle);
    gw_buffer *const value =
        gw_entries_add_part(entries, GW_PART_COMPONENTS | GW_PART_GCD, "silent", GW_ENTRY_DETAIL);
    size_t count = 0;
    for (size_t i = 0; i < components.count; i++) {
        if (components.items[i].load == 0) {
            gw_put(value, count++ > 0 ? ", " : "the components of ");
            put_word(value, components.items[i].factor.poly, GW_POLY_TERMS);
        }
    }
    gw_put(value, count == 0 ? "no component" : "");
    gw_components_clear(&components);
}

/* One row of the table, or with `component` NULL the labels under the others. */
static void add_row(gw_table *table, gw_report *report, const gw_components *components,
                    const gw_component *component)
{
    enum { USUAL_BITS = 31, GREATEST_ORDER_IN_TERMS = 4 };
    const gw_options *const options = &report->output.options;
    const gw_poly_style style = options->has_poly                              ? options->poly
                                : components->order <= GREATEST_ORDER_IN_TERMS ? GW_POLY_TERMS
                                                                               : GW_POLY_BITS;
    gw_buffer row = {0};
    gw_bits bits = {0};
    if (component != NULL) {
        put_word(&row, component->factor.poly, style);
        gw_component_bits(&bits, &component->factor, component->applied, components->labels.length);
    } else {
        gw_put(&row, gw_poly_is_one(&components->rule) ? "sum: the labels" : "sum");
        gw_bits_copy(&bits, &components->applied);
    }
    if (gw_display_shows(&report->display, GW_PART_GENERATOR)) {
        gw_put_char(&row, '\t');
        if (component != NULL) {
            put_word(&row, component->residue, style);
        }
    }
    gw_put_char(&row, '\t');
    report->shortened |= !gw_write_bits_within(&row, &bits, options->full ? GW_WHOLE : USUAL_BITS);
    gw_table_row(table, "%s\t%s", row.data,
                 component != NULL ? gw_component_verdict(components, component, &report->display)
                                   : "");
    gw_buffer_clear(&row);
    gw_bits_clear(&bits);
}

static void write_rows(gw_document *document, gw_report *report, const gw_components *components)
{
    gw_table table = {.columns = "l"};
    gw_table_row(&table, "factor of $F$\t%s%s\t",
                 gw_display_shows(&report->display, GW_PART_GENERATOR) ? "$c_H$ mod it\t" : "",
                 gw_poly_is_one(&components->rule) ? "its register makes" : "after the rule");
    for (size_t i = 0; i < components->count; i++) {
        add_row(&table, report, components, &components->items[i]);
    }
    add_row(&table, report, components, NULL);
    gw_document_table(document, &table);
}

static void write_roots(gw_document *document, const gw_components *components)
{
    gw_table table = {.columns = "l"};
    gw_buffer row = {0};
    gw_table_row(&table, "factor of $F$\thas the roots alpha^j for j =");
    for (size_t i = 0; i < components->count; i++) {
        gw_buffer_reset(&row);
        put_word(&row, components->items[i].factor.poly, GW_POLY_TERMS);
        gw_put_char(&row, '\t');
        gw_phrase_roots(&row, &components->items[i].factor, components->order);
        gw_table_row(&table, "%s", row.data);
    }
    gw_document_table(document, &table);
    gw_buffer_reset(&row);
    gw_phrase_alpha(&row, components->order);
    gw_document_paragraph(document, "%s", row.data);
    gw_buffer_clear(&row);
}

static void write_text(gw_report *report, const gw_components *components)
{
    gw_document document =
        gw_document_plain(report->out, gw_report_width(report), report->output.width);
    gw_buffer text = {0};
    gw_document_paragraph(&document, "The labels as a sum of short registers, one for each factor "
                                     "of $F$");
    if (!gw_poly_is_one(&components->rule)) {
        report->shortened |=
            !gw_phrase_rule(&text, components, gw_report_new_entries(report).width);
        gw_document_paragraph(&document, "The rule applied to every component is %s.", text.data);
        gw_buffer_reset(&text);
    }
    if (gw_display_shows_components(&report->display)) {
        write_rows(&document, report, components);
    }
    gw_phrase_components(&text, components, &report->display);
    gw_document_paragraph(&document, "%s", text.data);
    if (gw_poly_is_one(&components->rule) && gw_display_shows(&report->display, GW_PART_ROOTS)) {
        write_roots(&document, components);
    }
    gw_document_end(&document);
    gw_buffer_clear(&text);
}

static void put_component(gw_json *json, const gw_components *components,
                          const gw_component *component, bool has_rule)
{
    gw_bits bits = {0};
    gw_json_open_object(json);
    gw_poly_set_word(&bits, component->factor.poly);
    gw_json_put_poly(json, "factor", &bits);
    gw_poly_set_word(&bits, component->residue);
    gw_json_put_poly(json, "residue", &bits);
    if (gw_json_key(json, "bits")) {
        gw_component_bits(&bits, &component->factor, component->load, components->labels.length);
        gw_json_bits(json, &bits);
    }
    if (gw_json_key(json, "roots")) {
        gw_numbers roots = {0};
        gw_component_roots(&roots, &component->factor, components->order);
        gw_json_open_numbers(json);
        for (size_t i = 0; i < roots.count; i++) {
            gw_json_number(json, roots.items[i]);
        }
        gw_json_close_array(json);
        gw_numbers_clear(&roots);
    }
    if (has_rule && gw_json_key(json, "applied")) {
        gw_component_bits(&bits, &component->factor, component->applied, components->labels.length);
        gw_json_bits(json, &bits);
    }
    gw_json_close_object(json);
    gw_bits_clear(&bits);
}

static void put_keys(gw_json *json, const gw_components *components, bool has_rule)
{
    if (gw_json_key(json, "components")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < components->count; i++) {
            put_component(json, components, &components->items[i], has_rule);
        }
        gw_json_close_array(json);
    }
    if (has_rule) {
        gw_json_put_poly(json, "rule", &components->rule);
        gw_json_put_number(json, "rule_degree", components->rule.length - 1);
        gw_json_put_bits(json, "applied", &components->applied);
        gw_json_put_bool(json, "obeys", gw_components_obey(components));
    }
}

void gw_report_components(gw_report *report, const gw_poly *rule)
{
    gw_components components = {0};
    if (report->json != NULL) {
        gw_components_of_state(&components, report->state, rule);
        put_keys(report->json, &components, rule != NULL);
    } else if (gw_report_wants_state(report)) {
        gw_components_of_state(&components, report->state, rule);
        write_text(report, &components);
    }
    gw_components_clear(&components);
}
