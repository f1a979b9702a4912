import type { Database } from "./database.ts";
import { sqlActivities } from "./lti/sql_activities.ts";
import { sqlPlatforms } from "./lti/sql_platforms.ts";
import { sqlScores } from "./lti/sql_scores.ts";
import { sqlSeats } from "./lti/sql_seats.ts";
import { sqlTickets } from "./lti/sql_tickets.ts";
import { migrate } from "./migrations.ts";
import { sqlCards } from "./sql_cards.ts";
import { sqlChecks } from "./sql_checks.ts";
import { sqlClasses } from "./sql_classes.ts";
import { sqlExpiry } from "./sql_expiry.ts";
import { sqlLog } from "./sql_log.ts";
import { sqlRooms } from "./sql_rooms.ts";
import { sqlVersions } from "./sql_versions.ts";
import type { Store } from "./store.ts";

/** Migrates the database and gives the store on it. The store owns the database from then on. */
export async function openSqlStore(database: Database): Promise<Store> {
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  return {
    rooms: sqlRooms(database),
    log: sqlLog(database),
    versions: sqlVersions(database),
    classes: sqlClasses(database),
    cards: sqlCards(database),
    checks: sqlChecks(database),
    expiry: sqlExpiry(database),
    lti: {
      platforms: sqlPlatforms(database),
      tickets: sqlTickets(database),
      activities: sqlActivities(database),
      seats: sqlSeats(database),
      scores: sqlScores(database),
    },
    close: () => database.close(),
  };
}
