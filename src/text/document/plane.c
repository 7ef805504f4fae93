#include "gammawalk/text/document/plane.h"

#include <math.h>

double gw_point_distance(gw_point a, gw_point b)
{
    return sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

gw_point gw_point_between(gw_point a, gw_point b, double share)
{
    return (gw_point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

gw_point gw_point_toward(gw_point from, gw_point to, double distance)
{
    return gw_point_between(from, to, distance / gw_point_distance(from, to));
}

gw_point gw_point_aside(gw_point point, gw_point from, gw_point to, double distance)
{
    const double share = distance / gw_point_distance(from, to);
    return (gw_point){point.x + (to.y - from.y) * share, point.y - (to.x - from.x) * share};
}

gw_point gw_point_on_circle(gw_point centre, double radius, double turn)
{
    const double angle = 2 * M_PI * turn;
    return (gw_point){round(centre.x + radius * sin(angle)), round(centre.y - radius * cos(angle))};
}

gw_point gw_point_on_curve(const gw_point curve[4], double along)
{
    const gw_point first = gw_point_between(curve[0], curve[1], along);
    const gw_point middle = gw_point_between(curve[1], curve[2], along);
    const gw_point last = gw_point_between(curve[2], curve[3], along);
    return gw_point_between(gw_point_between(first, middle, along),
                            gw_point_between(middle, last, along), along);
}

gw_box gw_box_around(gw_point centre, double half_width, double half_height)
{
    return (gw_box){{centre.x - half_width, centre.y - half_height},
                    {centre.x + half_width, centre.y + half_height}};
}

gw_box gw_box_grown(gw_box box, double margin)
{
    return (gw_box){{box.low.x - margin, box.low.y - margin},
                    {box.high.x + margin, box.high.y + margin}};
}

void gw_box_enclose(gw_box *box, gw_box other)
{
    box->low = (gw_point){fmin(box->low.x, other.low.x), fmin(box->low.y, other.low.y)};
    box->high = (gw_point){fmax(box->high.x, other.high.x), fmax(box->high.y, other.high.y)};
}
