/* Points and boxes in the plane of a scene. Lengths are in pixels, and y grows downwards. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_PLANE_H
#define GAMMAWALK_TEXT_DOCUMENT_PLANE_H

typedef struct {
    double x, y;
} gw_point;

typedef struct {
    gw_point low, high; /* the top left and the bottom right corner */
} gw_box;

double gw_point_distance(gw_point a, gw_point b);

/* The point that lies this share of the way from `a` to `b`. */
gw_point gw_point_between(gw_point a, gw_point b, double share);

/* The point `distance` from `from` in the direction of `to`, which is another point. */
gw_point gw_point_toward(gw_point from, gw_point to, double distance);

/* `point` moved by `distance` to the left of the direction from `from` to `to`. */
gw_point gw_point_aside(gw_point point, gw_point from, gw_point to, double distance);

/* The point of a circle that lies `turn` of a whole turn clockwise from its top. */
gw_point gw_point_on_circle(gw_point centre, double radius, double turn);

/* The point of a cubic Bezier curve at a parameter from 0 to 1. */
gw_point gw_point_on_curve(const gw_point curve[4], double along);

gw_box gw_box_around(gw_point centre, double half_width, double half_height);
gw_box gw_box_grown(gw_box box, double margin);

/* Enlarges `box` until it holds `other`. */
void gw_box_enclose(gw_box *box, gw_box other);

#endif
