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
