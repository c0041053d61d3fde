// The three forms of the test matrix, in words.
import type { Form } from "#peerstab/types/report";

export const forms: Record<Form, { title: string; accent: string; meaning: string }> = {
  original: { title: "Original", accent: "", meaning: "acts on the stages of each step, the newest first" },
  transformed: {
    title: "Transformed",
    accent: "hat",
    meaning: "is congruent to the original, with the weights Ẑ and Ŵ of the paper",
  },
  nordsieck: {
    title: "Nordsieck",
    accent: "tilde",
    meaning: "is the transformed one in the basis of monomials",
  },
};

/** As it stands within a sentence. */
export const formName = (form: Form) => `${form === "nordsieck" ? "Nordsieck" : form} form`;
