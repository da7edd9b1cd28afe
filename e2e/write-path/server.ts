/** Each record has values of its own, so that one record's value in another is seen at once. */
export const RECORDS = { first: 45, second: 95 };
export const NAMES = ['x', 'y', 'z'];

export function check(holds, what, ...details) {
  if (!holds) throw new Error(`${what} ${details.map((each) => JSON.stringify(each)).join(' ')}`);
}

/** A server whose answers wait until a command gives them, in any order. */
export class Server {
  records = Object.fromEntries(
    Object.entries(RECORDS).map(([record, start]) => [record, Object.fromEntries(NAMES.map((name) => [name, start]))]),
  );
  requests = [];
  /** By record, the states that it has had since the client last had nothing on its way. Any may be echoed. */
  echoes = { first: [], second: [] };
  /** By record, whether a push has crossed a request, so that the client cannot know which of them won. */
  crossed = {};
  #sequence = 0;

  isBusyWith(record) {
    return this.requests.some((request) => request.record === record);
  }

  request(record, values, context) {
    check(!this.isBusyWith(record), 'Two saves of one record overlap:', record, values);
    for (const value of Object.values(values)) {
      const other = RECORDS[record === 'first' ? 'second' : 'first'];
      check(!(value >= other && value < other + 5), "A record was sent another's value:", record, values);
    }
    if (context) check(context.sequence > this.#sequence, 'The sequence has not grown:', context);
    this.#sequence = context?.sequence ?? 0;
    return new Promise((resolve, reject) => this.requests.push({ record, values, resolve, reject }));
  }

  /** Gives the request that it has answered. */
  answer(index, stores) {
    const [request] = this.requests.splice(index % this.requests.length, 1);
    if (stores) {
      Object.assign(this.records[request.record], request.values);
      this.echoes[request.record].push({ ...request.values });
      request.resolve();
    } else request.reject(new Error('Refused'));
    return request;
  }
}
