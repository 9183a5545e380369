// A whole programme. Its own table of fields checks it, and refuses any member that it does not know.
import { rateProgramme as rating } from "../../programme/rate-programme";
import { checked } from "../boundary";
import { asGiven } from "../kinds";

export const rateProgramme = checked(rating, { programme: asGiven<Parameters<typeof rating>[0]>() });
