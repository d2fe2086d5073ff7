/** What every measurement is told. */
export interface Context {
  /** The folder that holds `urls/` and `headers/`. Without one, input is generated. */
  corpora: string | undefined;
}

/** One contender's showing in one round. */
export interface Sample {
  /** Operations a second. */
  rate: number;
  /** What the work produced, as JSON data. All contenders must agree on it. */
  result: unknown;
}

/**
 * Mortise beside its peers. Each contender runs in a process of its own, so it imports its library
 * when it is called. The first contender is Mortise.
 */
export interface Race {
  title: string;
  contenders: Record<string, (context: Context) => Promise<Sample>>;
  /** How many times as fast as a peer Mortise should be. Other peers are only shown. */
  targets: Record<string, number>;
}

/** Growth or memory figures. Each probe runs in a process of its own, and gives one line. */
export interface Gauge {
  title: string;
  probes: Record<string, (context: Context) => Promise<string>>;
}

/** The default export of each file in `benchmarks/`. */
export type Benchmark = Race | Gauge;
