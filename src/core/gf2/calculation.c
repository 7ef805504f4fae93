#include "calculation.h"

gw_calculation gw_calculation_begin(const char *what, const gw_job *job, gw_error *error)
{
    gw_calculation calc = {.kernels = gw_kernels_best(), .job = job, .error = error, .what = what};
    gw_calculation_tick(&calc);
    return calc;
}

void gw_calculation_stage(gw_calculation *calc, const char *what, uint64_t total)
{
    calc->what = what;
    calc->done = 0;
    calc->total = total;
}

void gw_calculation_tick(gw_calculation *calc)
{
    calc->effort = 0;
    calc->stopped =
        calc->stopped || !gw_job_tick(calc->job, calc->what, calc->done, calc->total, calc->error);
}
