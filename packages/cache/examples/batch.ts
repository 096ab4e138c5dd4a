// Two requests overlap. Each user is queried once, and the missing ones together.
import { Cache } from "@holdfast/cache";

const users = new Cache<number, string>({ max: 1000, ttl: 60_000 });

async function queryUsers(ids: number[]): Promise<[number, string][]> {
  console.log(`query ${ids.join(", ")}`);
  return ids.map((id) => [id, `user ${id}`]);
}

const [, team] = await Promise.all([users.fetchAll([1], queryUsers), users.fetchAll([1, 2, 3], queryUsers)]);
console.log([...team.values()]);
