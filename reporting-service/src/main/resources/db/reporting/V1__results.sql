-- Work in progress goes when ingest closes the run.
create table reporting.tally (
    run           uuid primary key references trials.open_run (id) on delete cascade,
    batches       integer not null,
    pooled_rounds integer not null
);

create table reporting.batch (
    run         uuid    not null references reporting.tally (run) on delete cascade,
    task        integer not null,
    batch_index integer not null,
    content     bytea   not null,
    primary key (run, task, batch_index)
);

-- Results go when ingest erases the run.
create table reporting.result_file (
    run     uuid        not null references trials.run (id) on delete cascade,
    name    varchar(32) not null,
    content bytea       not null,
    primary key (run, name)
);

-- Draws are work in progress until the run has results. Then open_run is cleared, and they go as results do.
create table reporting.draw_set (
    run         uuid primary key references trials.run (id) on delete cascade,
    open_run    uuid unique references trials.open_run (id) on delete cascade,
    imputations integer
);

create table reporting.draws (
    run         uuid    not null references reporting.draw_set (run) on delete cascade,
    task        integer not null,
    batch_index integer not null,
    content     bytea   not null,
    primary key (run, task, batch_index)
);
