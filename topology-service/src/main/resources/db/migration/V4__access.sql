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

alter table model_version
  add author_id text not null default '',
  add author_name text not null default '';

-- A token is 256 random bits, so its hash needs neither salt nor stretching. Revoking one removes its row.
create table api_token (
  id uuid primary key,
  sha256 text not null unique,
  name text not null unique,
  role text not null,
  created_at timestamptz not null,
  created_by text not null,
  expires_at timestamptz not null
);
