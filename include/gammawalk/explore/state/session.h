/* One user's work: the state with its history, and the settings that commands obey. Keys, the
 * prompt, the shell, the command line, lessons and saved files all change it through
 * explore/language/dispatch.h; views only read it. */
#ifndef GAMMAWALK_EXPLORE_STATE_SESSION_H
#define GAMMAWALK_EXPLORE_STATE_SESSION_H

#include "gammawalk/explore/state/display.h"
#include "gammawalk/explore/state/history.h"
#include "gammawalk/explore/state/psi_facts.h"
#include "gammawalk/explore/state/walk_facts.h"
#include "gammawalk/text/words.h"

enum { GW_EXPLORER_ORDER_MAX = 20, GW_SCRIPT_DEPTH_MAX = 8 };

/* What a command asks of the front end, which resets it. */
typedef enum {
    GW_CARRY_ON,
    GW_WANT_QUIT,
    GW_WANT_SHELL,
    GW_WANT_CENSUS, /* a census is ready to be looked at */
    GW_WANT_REPLY   /* the latest attachment waits for the user */
} gw_request;

/* The source of every random choice. */
typedef struct {
    uint64_t seed;
    gw_rng rng;
    bool drawn; /* and not given by the user */
    bool used;  /* once it is, reports name the seed */
    bool told;  /* a text report has done so since the last draw */
    bool idle;  /* a register was read, and nobody has said that the seed is not its state */
} gw_chance;

/* What shows the result of a command best. From the circle on, they are not views of the top row.
 */
typedef enum {
    GW_SHOW_REPORT,     /* its text */
    GW_SHOW_WALK,       /* the Walk view */
    GW_SHOW_JOIN,       /* the Join view */
    GW_SHOW_CENSUS,     /* the Census view */
    GW_SHOW_CIRCLE,     /* a window on a circle of bits */
    GW_SHOW_REGISTER,   /* a running register */
    GW_SHOW_ROW,        /* the row beside Gamma_n */
    GW_SHOW_COMPONENTS, /* the labels as a sum of short registers */
    GW_SHOW_MASSEY,     /* a step of Berlekamp-Massey */
    GW_SHOWN_COUNT
} gw_shown;

/* Whether this picture shows the walk too, and so stays when a command changes the walk. */
static inline bool gw_shown_follows_walk(gw_shown shown)
{
    return shown == GW_SHOW_ROW || shown == GW_SHOW_COMPONENTS;
}

typedef struct gw_session gw_session;
typedef struct gw_task gw_task;

/* Something that a later folder keeps with the session from one command to the next. A session
 * holds at most one of each kind. */
typedef struct {
    void (*release)(void *data);
    /* Called once a command has been applied. It may add to the session's note, and to `text`, the
     * command's text report, which is NULL if there is none. It attaches nothing. May be NULL. */
    void (*after_command)(void *data, gw_session *session, gw_buffer *text);
    /* Adds what it hides and marks. Of those that set tasks, only the latest is asked. May be NULL.
     */
    void (*display)(const void *data, gw_display *display);
    /* The gw_parts from which the answer to its open task could be read. They are hidden even while
     * that task waits behind another. May be NULL. */
    uint32_t (*telling_parts)(const void *data);
    /* For one that a lesson's page hands on to the reader's session; otherwise NULL. */
    void *(*copy)(const void *data);
    /* For one that sets tasks (explore/tasks/task.h); otherwise NULL. */
    gw_task *(*task)(void *data);
    /* Writes the lines that bring it back in another run (explore/language/resume.h), if there are
     * any, with every word as gw_state_folder_encode writes it. May be NULL. */
    void (*bookmark)(const void *data, const gw_session *session, gw_buffer *commands);
} gw_attachment_kind;

typedef struct {
    const gw_attachment_kind *kind;
    void *data;
} gw_attachment;

struct gw_session {
    gw_state state;
    gw_history history;
    gw_chance chance;
    gw_job job;

    /* Caches of what follows from the state. */
    gw_walk_facts walk_facts;
    gw_psi_facts psi_facts;

    gw_census census;           /* the latest; its order is 0 if there is none */
    gw_attachment *attachments; /* the latest comes last */
    size_t attachment_count;

    bool hides_answers;   /* by the user's own choice */
    bool in_explorer;     /* orders stop at GW_EXPLORER_ORDER_MAX */
    bool is_interactive;  /* a person types the commands; they come neither from -c nor a pipe */
    bool has_had_command; /* typed in the explorer, since the last that succeeded */
    bool order_is_fixed;  /* by -n: an input of another order is refused */
    bool runs_link;       /* the commands come from someone else: see gw_command_is_for_links */
    bool may_write;       /* files; never while a script runs */
    bool may_read_files;
    bool may_read_stdin;
    uint32_t greatest_order; /* lower than GW_ORDER_MAX only for fuzzing */
    uint32_t depth;          /* of scripts within scripts; 0 for the user's own session */
    const char *folder;      /* that of the running script, for its relative paths; or NULL */
    bool (*has_memory_for)(uint32_t order); /* NULL if only trying will tell */

    /* Of the last command that succeeded. */
    gw_request request;
    gw_shown shown;
    gw_buffer note;     /* what it did, in a sentence or two */
    gw_buffer warnings; /* how its input was read, unless the report said so: a line each */
    bool fell_short;    /* it failed, but its report and its warnings stand */
};

/* A session at order 4 that may read and write files. */
void gw_session_init(gw_session *session, uint64_t seed);

/* A fresh session in which a script can run without touching `parent`, or writing any file. Fails
 * past GW_SCRIPT_DEPTH_MAX; the session must be cleared either way. */
bool gw_session_init_scratch(gw_session *session, const gw_session *parent, gw_error *error);

void gw_session_clear(gw_session *session);

/* The attachment of this kind, or NULL. */
void *gw_session_attached(const gw_session *session, const gw_attachment_kind *kind);

/* Makes `data` the latest attachment, releasing any other of its kind. NULL only releases. */
void gw_session_attach(gw_session *session, const gw_attachment_kind *kind, void *data);

/* The latest attachment that sets tasks, or NULL. */
const gw_attachment *gw_session_task_source(const gw_session *session);

/* The gw_parts that would give away the answer to an open task, other than that of one kind of
 * attachment. `except` may be NULL. */
uint32_t gw_session_asked_parts(const gw_session *session, const gw_attachment_kind *except);

/* What the user and the attachments hide and mark between them. Nothing else decides that. */
gw_display gw_session_display(const gw_session *session);

gw_chance gw_chance_seeded(uint64_t seed);

/* Fails unless the session can work at this order. */
bool gw_session_check_order(const gw_session *session, uint64_t order, gw_error *error);

static inline uint32_t gw_session_greatest_order(const gw_session *session)
{
    return session->in_explorer ? GW_EXPLORER_ORDER_MAX : session->greatest_order;
}

/* Replaces the state, so that undo brings the old one back. Leaves that in `state`. */
void gw_session_commit(gw_session *session, gw_state *state);

#endif
