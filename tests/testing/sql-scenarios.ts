// One large table and the questions put to it. The tests check their plans, and the benchmark times them.
import type { QueryField, QueryPageOptions } from '../../packages/query/src/index.ts'

export type Dialect = 'postgres' | 'mariadb' | 'sqlite'

export const FIELDS: QueryField[] = [
  { field: 'name' },
  { field: 'token', searchable: false },
  { field: 'status', lookup: ['open', 'paid', 'void'], searchable: false },
  { field: 'placed', type: 'datetime' },
  { field: 'due', type: 'date' },
  { field: 'amount', type: 'number' },
]

// Names, moments and amounts are unique, and none follows the key. `amount` is null in one row of 50.
const NAME = 'i * 7919 % 2000003'
const SECOND = 'i * 104729 % 2000003 * 60'
const AMOUNT = 'case when i % 50 > 0 then i * 15485863 % 2000003 / 100.0 end'
const STATUS = `case when i % 1000 = 7 then 'void' when i % 3 = 0 then 'open' else 'paid' end`
const TOKEN_START = '00000000-0000-4000-8000-'

/** The table, with a plain index on each column. */
export function tableStatements(dialect: Dialect, rows: number): string[] {
  const table = {
    postgres: [
      `create type status as enum ('open', 'paid', 'void')`,
      `create table orders (id integer primary key, name text collate "und-x-icu", token uuid not null, status status not null, placed timestamptz not null, due date, amount numeric(12, 2))`,
      `insert into orders select i, 'Firm ' || (${NAME}) || ' Ltd', cast('${TOKEN_START}' || lpad(cast(i as text), 12, '0') as uuid), cast(${STATUS} as status),
        to_timestamp(1600000000 + ${SECOND}), date '2020-01-01' + cast(i * 31 % 2000 as integer), ${AMOUNT} from generate_series(cast(1 as bigint), ${rows}) as i`,
    ],
    mariadb: [
      `create table orders (id integer primary key, name varchar(40), token char(36) not null, status enum('open', 'paid', 'void') not null, placed datetime not null, due date, amount decimal(12, 2)) character set utf8mb4`,
      `insert into orders select i, concat('Firm ', ${NAME}, ' Ltd'), concat('${TOKEN_START}', lpad(i, 12, '0')), ${STATUS},
        timestamp '2020-09-13 12:26:40' + interval (${SECOND}) second, date '2020-01-01' + interval (i * 31 % 2000) day, ${AMOUNT} from (select seq as i from seq_1_to_${rows}) as numbers`,
    ],
    sqlite: [
      `create table orders (id integer primary key, name text, token text not null, status text not null, placed text not null, due text, amount real)`,
      `with recursive numbers (i) as (select 1 union all select i + 1 from numbers where i < ${rows})
        insert into orders select i, 'Firm ' || (${NAME}) || ' Ltd', '${TOKEN_START}' || format('%012d', i), ${STATUS},
        strftime('%Y-%m-%dT%H:%M:%fZ', 1600000000 + ${SECOND}, 'unixepoch'), date('2020-01-01', (i * 31 % 2000) || ' days'), ${AMOUNT} from numbers`,
    ],
  }[dialect]
  const indexes = FIELDS.map(({ field }) => `create index by_${field} on orders (${field})`)
  return [
    ...table,
    ...indexes,
    { postgres: 'vacuum analyze orders', mariadb: 'analyze table orders', sqlite: 'analyze' }[dialect],
  ]
}

export interface Scenario {
  name: string
  query: Partial<QueryPageOptions>
  /** What follows `select * from orders` when written by hand, up to the limit. */
  byHand: string
  /** The index that it must use. */
  index: string
  /** Whether it needs those of `indexStatements`. */
  isSpecial?: boolean
  /** The condition to count by, if the total is wanted. */
  counted?: string
  collation?: string
}

export function scenariosFor(dialect: Dialect): Scenario[] {
  const sorted = (field: string, order: 'asc' | 'desc') => ({ sort: [{ field, order }] })
  const is = (
    field: string,
    value: string | number,
    action: 'equal' | 'startsWith' | 'greaterThanOrEqual' = 'equal',
  ) => ({ filter: { field, action, value } })
  const token = `${TOKEN_START}000000001234`
  const everywhere: Scenario[] = [
    {
      name: 'Newest first',
      query: sorted('placed', 'desc'),
      byHand: 'order by placed desc',
      index: 'by_placed',
    },
    {
      name: 'Highest first',
      query: sorted('amount', 'desc'),
      byHand: 'where amount is not null order by amount desc',
      index: 'by_amount',
    },
    {
      name: 'Earliest day first',
      query: sorted('due', 'asc'),
      byHand: 'where due is not null order by due, id',
      index: 'by_due',
    },
    {
      name: 'Sort by text',
      query: sorted('name', 'asc'),
      byHand: `where name > '' order by name, id`,
      index: 'by_name',
      collation: dialect === 'sqlite' ? 'binary' : undefined,
    },
    {
      name: 'Text equals',
      query: is('name', 'Firm 7919 Ltd'),
      byHand: `where name = 'Firm 7919 Ltd' order by id`,
      index: 'by_name',
    },
    {
      name: 'Number equals',
      query: is('amount', 14858.42),
      byHand: 'where amount = 14858.42 order by id',
      index: 'by_amount',
    },
    {
      name: 'uuid equals',
      query: is('token', token),
      byHand: `where token = '${token}' order by id`,
      index: 'by_token',
    },
    {
      name: 'Enum equals, with its count',
      query: is('status', 'void'),
      byHand: `where status = 'void' order by id`,
      counted: `status = 'void'`,
      index: 'by_status',
    },
  ]
  if (dialect !== 'postgres') return everywhere
  const special = (name: string, query: Scenario['query'], condition: string, purpose: string): Scenario => ({
    name,
    query,
    byHand: `where ${condition} order by id`,
    counted: condition,
    index: `orders_name_${purpose}`,
    isSpecial: true,
  })
  return [
    ...everywhere,
    special(
      'Text from a bound on, with its count',
      is('name', 'Firm 9999', 'greaterThanOrEqual'),
      `name collate "C" >= 'Firm 9999'`,
      'range',
    ),
    special(
      'Starts with, with its count',
      is('name', 'firm 7919', 'startsWith'),
      `lower(name) like 'firm 7919%'`,
      'prefix',
    ),
    special('Search, with its count', { searchText: '79190' }, `name ilike '%79190%'`, 'search'),
  ]
}

/** What the hand-written searches need in PostgreSQL. */
export const HAND_WRITTEN_INDEXES = [
  'create index by_hand_prefix on orders (lower(name) text_pattern_ops)',
  'create index by_hand_search on orders using gin (name gin_trgm_ops)',
]
