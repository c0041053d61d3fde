/** That of package.json, for exports that name it. */
export const version = "1.1.0";
