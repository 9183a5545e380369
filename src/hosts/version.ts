import description from "../../package.json";

export const { version } = description;
