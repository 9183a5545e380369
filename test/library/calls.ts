// A right call of every export, with every argument and member that it takes. The figures are synthetic.
export function callsOf(xl) {
  const severity = xl.pareto(1000, 2.5);
  const model = { frequency: xl.negativeBinomial(2, 1.5), severity };
  const poissonModel = { frequency: xl.poisson(2), severity };
  const losses = [1500, 2600, 900, 4100, 1250, 7300];
  const layer = { cover: 2000, deductible: 2000 };
  const upper = { cover: 4000, deductible: 4000 };
  const treaty = { ...layer, aad: 100, aal: 5000, reinstatements: 2, timing: "amount" };
  const charged = { ...treaty, rates: [1, 0.5] };
  const volumes = { pastVolume: 4, targetVolume: 2 };
  const basis = { method: "bc-pareto", threshold: 1000, ...volumes, alpha: 1.5, split: 3000 };
  const law = { alpha: 1.5, threshold: 1000, frequency: 2, truncation: 50000 };
  const point = { frequency: 2, amount: 1000 };
  const incomplete = { reportingThresholds: [0, 2000, 0, 0, 0, 0], censored: losses.map((loss) => loss > 7000) };
  const estimates = [100, 150].map((expected) => ({ expected, low: 50, high: 400 }));
  const bands = { premiums: [100, 200], lossRatios: [0.6, 0.7] };
  const profile = { sumsInsured: [3000, 9000], ...bands, curves: [3, xl.swissRe(4)] };
  const limited = { limits: [3000, 9000], ...bands };
  const events = { rates: [0.1, 0.02], means: [100, 900], sds: [50, 300], exposures: [1000, 5000] };
  const slide = { minimum: 50, factor: 1.25, loading: 10 };
  const units = [losses, losses.toReversed()];
  const triangle = [[100, 150, 160], [110, 170], [120]];
  const valuations = [
    [2500, 3000, 3500],
    [0, 2200, 2600],
  ];
  const claims = { valuations, lossYears: [2020, 2021], valuationYears: [2020, 2021, 2022], zeros: "nil" };
  const clause = { clause: "severe", margin: 0.1, basis: "london" };
  const sheet = { origin: { row: 2, column: 1 }, hiddenRows: [9], decimalMark: ".", applyUnit: true };
  const indexation = { years: [2020, 2021], index: [100, 104], targetIndex: 110, development: [1.1, 1.2] };
  const costs = { commissionRate: 0.1, acquisitionCost: 2, runoffCost: 1, taxRate: 0.2, assetFeeRate: 0.01, profit: 3 };

  const programme = { volume: 50000, exposure: { frequency: 2, severity: xl.writeModel(severity) }, layers: [layer] };
  return {
    paretoLayer: [layer, law],
    paretoFrequency: [3000, law],
    extrapolateLayer: [100, layer, upper, 1.5, 50000],
    alphaFromLayers: [{ ...layer, loss: 100 }, { ...upper, loss: 60 }, 50000],
    alphaFromFrequencies: [point, { frequency: 0.5, amount: 2000 }, 50000],
    alphaFromFrequencyAndLayer: [point, { ...layer, loss: 500 }, 50000],

    poisson: [2],
    negativeBinomial: [2, 1.5],
    binomial: [10, 0.2],
    thin: [model.frequency, 0.5],
    pareto: [1000, 2],
    piecewisePareto: [
      [1000, 2000],
      [1.5, 2],
    ],
    gpd: [1000, 0.5, 700],
    benktander: [1000, 1.5, 0.5],
    generalizedBeta: [2, 3, 1.5, 1000],
    lognormal: [7, 1.2],
    gamma: [2, 1000],
    weibull: [0.7, 1000],
    mbbefd: [3, 20, 5000],
    swissRe: [3, 5000],
    fitMbbefd: [0.1, 0.03, 5000],
    discrete: [
      [100, 500],
      [0.9, 0.1],
    ],
    mixture: [
      [severity, xl.gamma(2, 1000)],
      [1, 3],
    ],
    truncate: [severity, 1500, 9000],
    cap: [severity, 5000],
    scale: [severity, 1.1],
    shift: [severity, 100],
    layer: [severity, 2000, 1500],
    retained: [severity, 2000, 1500],
    splice: [xl.gamma(2, 1000), 2000, severity],
    tilt: [severity, 0.75],
    readSeverity: ["pareto(threshold=1000, alpha=2)"],
    readFrequency: ["negbin(mean=2, dispersion=1.5)"],
    writeModel: [severity],
    parameterOf: [severity, "alpha"],
    survival: [severity, 3000],
    density: [severity, 3000],
    quantile: [severity, 0.9],
    localAlpha: [severity, 3000],
    layerMean: [severity, 2000, 1500],
    layerSd: [severity, 2000, 1500],
    exposureCurve: [severity, 3000],

    fitAlpha: [losses, 1000, "unbiased", { ...incomplete, weights: [1, 2, 1, 1, 1, 1], truncation: 50000 }],
    alphaInterval: [losses, 1000, 0.9],
    bayesAlpha: [losses, 1000, 1.5, 0.3],
    fitSeverity: [losses, 1000, "pareto", incomplete],
    fitPiecewise: [losses, [1000, 2000]],
    compareFits: [losses, 1000],
    fitFrequency: [[1, 9, 2], [10, 11, 12], 13],
    fitTrend: [[44000, 44300, 44350], 43900, 44400],
    matchTower: [[1000, 2000], [500, 300], 2000],
    fitPml: [[10, 50], [1000, 4000], 1.5, "occurrence"],

    asIf: [{ ...indexation, catVolumes: [10, 11], targetVolume: 12 }],
    burningCost: [losses, layer, volumes],
    experienceRate: [losses, layer, basis],
    fitExperience: [losses, basis],
    priceInterval: [losses, layer, { threshold: 1000, ...volumes }, 0.8],
    methodStudy: [poissonModel, [layer], { threshold: 1000, runs: 100, seed: 3, alphaMin: 1.2, alphaMax: 4, rank: 2 }],
    credibility: [model, layer, volumes, 0.4],
    blendModel: [poissonModel, losses, 1000, volumes, { frequencyCv: 0.4, tailCv: 0.1, censored: incomplete.censored }],
    smoothPareto: [
      losses,
      {
        threshold: 1000,
        volumes: [1, 3],
        targetVolume: 2,
        yearThresholds: [1000, 2000],
        marketAlpha: 2,
        contagion: 0.1,
      },
      incomplete,
    ],
    exposureInterval: [model, layer, { threshold: 1200, priorCv: 0.4, tailCv: 0.1 }],
    blendInterval: [poissonModel, losses, layer, 1000, volumes, { frequencyCv: 0.4, censored: incomplete.censored }],
    smoothWeight: estimates,
    selectedInterval: [0.3, ...estimates],

    exposureRate: [profile, layer],
    exposureModel: [profile],
    curveTable: [
      [0.2, 0.5, 1],
      [0.5, 0.8, 1],
    ],
    policyModel: [
      { ...limited, severities: [3, severity], attachments: [100, 500], shares: [0.5, 0.25], values: [4000, 0] },
    ],
    combine: [
      [xl.poisson(1), xl.poisson(2)],
      [severity, xl.gamma(2, 1000)],
    ],
    increasedLimitFactor: [severity, 5000, 2000],
    liabilityModel: [limited, severity],
    riebesellRate: [{ ...limited, z: [0.2, 0.25] }, layer],
    riebesellFactor: [5000, 2000, 0.2],
    riebesellAlpha: [0.2],
    riebesellThreshold: [xl.lognormal(7, 1.2), 0.2],
    riebesellSeverity: [0.2, 5000, 100, 2000],
    catastropheModel: [
      [0.1, 0.02],
      [
        [0.01, 0.02],
        [0.1, 0.05],
      ],
      [3000, 9000],
    ],
    elt: [events],
    eventTableModel: [events],
    pml: [model, 50, "occurrence"],

    aggregateMean: [model, treaty],
    aggregateSd: [model, treaty],
    aggregateCdf: [model, treaty, 500],
    aggregateQuantile: [model, treaty, 0.9],
    aggregateTvar: [model, treaty, 0.9],
    attachmentProbability: [model, treaty],
    exhaustionProbability: [model, treaty],
    aggregateBounds: [model, treaty],
    aggregateTable: [model, treaty, 500],
    aggregatePayoff: [model, treaty, [0, 1000], [0.3, 0.1]],
    ammeter: [model, layer, 500],
    discretize: [severity, 500, 4000, "rounding"],
    stopLossBound: [xl.poisson(2), 100, 1000, 500],
    reinstatementPremium: [model, charged],
    slidePremium: [model, treaty, slide, 2000],
    slideMaximum: [model, treaty, slide, 150],
    simulate: [model, 5, 9],
    towerScenarios: [model, [treaty], 50, 9],

    xlRecoveries: [losses, treaty, { years: [2020, 2020, 2020, 2021, 2021, 2021], events: [1, 1, 2, 3, 4, 4] }],
    reinstatementLedger: [losses, { ...charged, premium: 300 }],
    largestClaims: [losses, 1, [2020, 2020, 2020, 2021, 2021, 2021]],
    asIfYears: [losses, [2020, 2020, 2020, 2021, 2021, 2021], [2020, 2021], charged],
    quotaShare: [1000, 600, 0.4, 0.25],
    surplusShare: [9000, 1000, 4],

    loading: ["variance", 0.001, model, treaty, 0.5],
    catLoading: [0.05, 0.1, poissonModel],
    acceptableShares: [{ premium: 150, expectedLoss: 100, variance: 10000, factor: 0.005, costs: 2 }],
    riskMeasure: [units, "tvar", 0.6],
    allocateCapital: [units, "euler", { measure: "tvar", level: 0.6, total: 1000 }],
    sstCapital: [
      { capitalNow: 5000, capitalInOneYear: losses, futureCapital: [300, 100], riskFree: 0.02, costOfCapital: 0.05 },
    ],
    technicalPremium: [
      { expectedLoss: 100, payout: [0.6, 0.4], riskFree: 0.02, capital: 200, costOfCapital: 0.08, ...costs },
    ],

    onLevel: [
      2020,
      { changeDates: [2020.5, 2021], changes: [0.05, 0.1], basis: "earned", termMonths: 6, startMonth: 4 },
    ],
    ibner: [claims, 2021, 1.05],
    claimTriangle: [claims, [2020, 2021], layer, "amount", (claim) => `no. ${claim}`],
    chainLadder: [triangle, 1.05, { early: "zero", latest: 1, links: [1.4, 0] }],
    schnieper: [triangle, [[0, 10, 5], [0, 20], [0]], [10, 11, 12], 13],
    indexClause: [[100, 300], [1.05, 1.3], clause],
    layerPayout: [severity, layer, [0.6, 0.4], [1.05, 1.3], clause],

    rateProgramme: [programme],
    explainChange: [programme, programme],
    towerRisk: [programme, 0.99],
    whatIf: [programme],
    readLossList: [[["Loss"], ...losses.map((loss) => [loss])], { ...sheet, lossColumns: ["B"], signs: "keep" }],
    readTower: [
      [
        ["Limit", "Deductible"],
        [2000, 2000],
      ],
      { ...sheet, columns: { cover: "B" }, reinstatementRate: 1 },
    ],
    readYears: [
      [
        ["Year", "Premium"],
        [2020, 900],
        [2021, 950],
      ],
      { ...sheet, scales: { C: 1000 }, partYear: "keep" },
    ],
    readFactors: [
      [
        ["Year", "Factor to ultimate"],
        [2023, 1.1],
        [2024, 1.5],
      ],
      { form: "ultimate", develops: "layer" },
    ],
    readWorkbook: [
      [
        {
          name: "Slip",
          cells: [
            ["Cover", "Deductible"],
            [4e6, 1e6],
          ],
        },
      ],
      { use: ["Slip!A1:B2"] },
    ],
    readSeverityTable: [
      [
        ["Mean", "Weight"],
        [3000, 0.9],
        [9000, 0.1],
      ],
      { form: "mixed-exponential" },
    ],
    readExposure: [
      [
        ["Sum insured", "Premium"],
        [3000, 10],
        [9000, 20],
      ],
      { ...sheet, bandPoint: 0.5 },
    ],
  };
}
