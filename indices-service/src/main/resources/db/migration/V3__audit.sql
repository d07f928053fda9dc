-- Who changed what. It refers to no other table, so that it outlives all that it tells of. detail is JSON.
create table audit_entry (
  at timestamptz not null default clock_timestamp(),
  id uuid not null default gen_random_uuid(),
  author_id text not null,
  author_name text not null,
  action text not null,
  model_id text,
  version bigint,
  detail text not null,
  primary key (at, id)
);
create index on audit_entry (model_id, at);
