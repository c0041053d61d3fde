export const doiForm = "a DOI such as 10.1000/182";

/** From "10.1000/182", "doi:10.1000/182" or its address at doi.org; nothing if the text is none of these. */
export function parseDoi(text: string): string | undefined {
  const [, address, doi] =
    /^(?:doi:\s*|((?:https?:\/\/)?(?:dx\.)?doi\.org\/))?(10\.[\d.]{4,}\/\S+)$/i.exec(text.trim()) ?? [];
  try {
    return address ? decodeURIComponent(doi) : doi;
  } catch {
    return undefined;
  }
}

export const doiAddress = (doi: string) =>
  `https://doi.org/${doi.split("/").map(encodeURIComponent).join("/")}`;
