-- A validated plan and trial, stored once however many runs use it.
create table trials.trial (
    hash    varchar(64) primary key,
    content bytea not null
);

-- A run exists from its acceptance until it is erased. What other schemas keep for it cascades from here.
create table trials.run (
    id    uuid primary key,
    trial varchar(64) not null references trials.trial (hash)
);
create index run_trial on trials.run (trial);

-- A run is open while its work is wanted. Work in progress in other schemas cascades from here.
create table trials.open_run (
    id uuid primary key references trials.run (id)
);

-- Tries at a record that began and have not ended. Those that outlive their process count its crashes.
create table trials.unended_try (
    record  varchar(400) primary key,
    culprit varchar(400) not null,
    tries   integer not null,
    began   timestamp with time zone not null
);
create index unended_try_culprit on trials.unended_try (culprit);

-- Who may see a run. A submission that was refused has no trial, so nothing here refers to trials.run.
create table trials.owner (
    run        uuid primary key,
    subject    varchar(255),
    group_name varchar(255)
);
create index owner_subject on trials.owner (subject);
create index owner_group on trials.owner (group_name);

-- Rows are only ever added, and outlive their runs.
create table trials.audit (
    seq      bigint generated always as identity primary key,
    happened timestamp with time zone not null,
    run      uuid not null,
    action   varchar(16) not null,
    via      varchar(16) not null,
    actor    varchar(255),
    detail   varchar(255)
);
create index audit_run on trials.audit (run);
