-- Edits that wait for later ones to make the network valid. changes is {"changes":[...]}, one for each row.
create table held_edits (
  model_id text primary key,
  reason text not null,
  since timestamptz not null,
  row_count integer not null,
  changes bytea not null
);

-- What makes a model a scenario.
create table scenario (
  model_id text primary key,
  base_id text not null,
  base_version bigint not null
);
create index on scenario (base_id);

-- Edits that were refused with nobody waiting for the answer, or set aside. The model need not exist.
create table rejected_changes (
  id bigint generated always as identity primary key,
  model_id text not null,
  rejected_at timestamptz not null default now(),
  origin text not null,
  reason text not null,
  changes bytea not null
);
create index on rejected_changes (model_id, id);
create index on rejected_changes (rejected_at);

-- The change events that were handled. A row outlives its model, so a repeat cannot edit a successor.
create table seen_event (
  fingerprint uuid primary key,
  refused boolean not null,
  seen_at timestamptz not null default now()
);
create index on seen_event (seen_at);
