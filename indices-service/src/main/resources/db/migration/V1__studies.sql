-- What has been heard of a model's versions. Each number only grows.
create table model_progress (
  id text primary key,
  newest_version bigint not null default 0,
  deleted_version bigint not null default 0,
  superseded_version bigint not null default 0,
  indices_version bigint not null default 0,
  headline text not null default '{}'
);

-- spec is the JSON that the study's events carry, and convergence and headline are JSON too.
create table study (
  id uuid primary key,
  model_id text not null references model_progress,
  version bigint not null,
  default_study boolean not null,
  type text not null,
  spec text not null,
  status text not null,
  shards_done integer not null,
  shards_planned integer not null,
  convergence text not null,
  error text,
  headline text,
  created_at timestamptz not null,
  announced_at timestamptz not null
);
create index on study (model_id, version);
create index on study (model_id) where status = 'RUNNING';
create unique index on study (model_id, version) where default_study;

-- The partials of running studies. A shard counts when all the parts of one document are here.
create table partial_part (
  study_id uuid not null references study on delete cascade,
  shard integer not null,
  sha256 text not null,
  part integer not null,
  counted boolean not null,
  json bytea not null,
  primary key (study_id, shard, sha256, part)
);

-- Bytes rather than jsonb, which would reorder fields and respell numbers.
-- A study in parts gets its row when it is first read.
create table study_result (
  study_id uuid primary key references study on delete cascade,
  json bytea not null
);
