import { EXAMPLE } from "./parse.ts";

/** The lines that help shows, in Slack and in the terminal. */
export const EXAMPLES: readonly (readonly [line: string, about: string])[] = [
  [EXAMPLE, "One transmitter"],
  ['2W EIRP 902-928MHz 30cm label="Gateway rev B"', "Radiated power, a band, a distance and a label"],
  ["18±1dBm 2dBi 2437MHz duty=25% loss=1dB chains=2", "Tune-up, duty, feed loss and MIMO"],
  ["20dBm 2dBi 2437MHz; 23dBm 1dBi 699MHz or 23dBm 3dBi 1850MHz", "Radios on together (;) and modes of one radio (or)"],
  ["2mW 0dBi 2402-2480MHz 5mm", "Worn on the body"],
  ["1W 6dBi 915MHz 40cm all", "Every rule set; or name fcc, ised, eu, icnirp2020"],
  ["50W 7dBd 440MHz 3m fixed ground occupational", "A fixed site"],
  ["10.22dBm 2.3dBi 848.8MHz S=0.0036mW/cm2 limit=1.0mW/cm2", "Someone else's figures, to be checked"],
];
