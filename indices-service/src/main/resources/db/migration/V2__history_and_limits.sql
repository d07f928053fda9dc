-- The indices of the whole model at each version that has them. Both texts are JSON objects.
create table index_point (
  model_id text not null,
  version bigint not null,
  at timestamptz not null,
  headline text not null,
  indices text not null,
  primary key (model_id, version)
);

-- A customer set's indices, from one version until the one that changed them or lost the set.
create table set_span (
  model_id text not null,
  set_id text not null,
  from_version bigint not null,
  until_version bigint,
  indices text not null,
  primary key (model_id, set_id, from_version)
);
create index on set_span (model_id) where until_version is null;

-- A limit is breached while since_version is set. It goes when set_at_version is deleted.
create table index_limit (
  model_id text not null,
  id text not null,
  index_name text not null,
  set_id text,
  max_value double precision,
  min_value double precision,
  set_at_version bigint not null,
  since_version bigint,
  primary key (model_id, id)
);

create index on study (created_at);
create index on study (created_at) where not default_study;
