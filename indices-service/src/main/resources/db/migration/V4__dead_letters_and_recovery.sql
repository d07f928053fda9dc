-- The newest records of the dead-letter topic. summary and replay are JSON, and record is the copy of the value.
create table dead_letter (
  id uuid primary key,
  rejected_at timestamptz not null,
  study_id uuid,
  summary text not null,
  replay text,
  record bytea not null
);
create index on dead_letter (rejected_at);
create index on dead_letter (study_id);

-- The topics that the work in progress was sent to, and when they were last seen. It has one row at most.
-- A restore empties topic_ids, so that the work is asked for again.
create table broker_seen (
  only_row boolean primary key default true check (only_row),
  topic_ids text not null,
  seen_at timestamptz not null default now()
);
