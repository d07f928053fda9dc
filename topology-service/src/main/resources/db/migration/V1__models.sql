-- A model's newest version. The row outlives the model, so that no version number is used twice.
create table model_head (
  id text primary key,
  version bigint not null default 0,
  announced_version bigint not null default 0,
  deleted boolean not null default true,
  kind text not null default '',
  name text,
  sha256 text not null default '',
  updated_at timestamptz not null default now()
);

-- The models that a newest version names.
create table model_reference (
  model_id text not null references model_head,
  referenced_id text not null,
  primary key (model_id, referenced_id)
);
create index on model_reference (referenced_id);

-- A snapshot is a model's JSON under its hash. A delta is the list of changes that follows the content
-- base_sha256, under the hash of the two. Versions with equal hashes share a row.
create table model_content (
  sha256 text primary key,
  model_id text not null references model_head,
  base_sha256 text,
  json bytea not null
);
create index on model_content (model_id);

-- What the workers need for a study in parts, compressed. A row is retired when the newest study has no use for it.
create table model_piece (
  model_id text not null references model_head,
  sha256 text not null,
  retired_at timestamptz,
  packed bytea not null,
  primary key (model_id, sha256)
);
alter table model_piece alter packed set storage external;
create index on model_piece (model_id) where retired_at is null;
create index on model_piece (retired_at) where retired_at is not null;

-- pins is JSON: the version and hash of this model and of all that it refers to, directly or not.
create table model_version (
  model_id text not null references model_head,
  version bigint not null,
  sha256 text not null references model_content,
  pins text not null,
  stored_at timestamptz not null,
  origin text not null,
  primary key (model_id, version)
);
create index on model_version (sha256);
