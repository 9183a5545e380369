// What else a layer can have: its method and weight, and its annual limit, offer and share.
import { Fragment, type ReactNode } from "react";
import { isExperienceMethod, type Method } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import { layerName, OFFERS } from "../../programme/tower";
import { Choice } from "../ui/fields";
import { InputGrid } from "../ui/InputGrid";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { layerBoxes, type TowerProps } from "./TowerEditor";

interface MethodProps extends TowerProps {
  /** Those that the data allow, with their names. */
  readonly methods: Readonly<Partial<Record<Method, string>>>;
  /** Of the layers that name none. */
  readonly usual: Method;
  readonly rating?: Rating;
}

export function LayerMethods(props: MethodProps) {
  const { tower, onChange, methods, usual, rating } = props;
  const numbers = useNumbers();
  const box = layerBoxes(props);
  const isWeighed = "exposure" in methods;
  return (
    <>
      <InputGrid
        label="Methods"
        headings={["Layer", "Method", ...(isWeighed ? ["Weight"] : [])]}
        columns={`auto minmax(0, 1fr) ${isWeighed ? "52px" : ""}`}
      >
        {tower.map((layer, i) => {
          const { method = usual } = layer;
          const credibility = layer.weight === undefined ? rating?.layers[i]?.weight : undefined;
          return (
            <Fragment key={`${i} of ${tower.length}`}>
              <span>{layerName(layer, numbers)}</span>
              <Choice
                size="small"
                aria-label={`Layer ${i + 1} method`}
                value={method}
                options={methods}
                onChange={(next) => onChange(tower.with(i, { ...layer, method: next === usual ? undefined : next }))}
              />
              {isWeighed &&
                (isExperienceMethod(method) ? (
                  box(i, "weight", { default: credibility && Number(credibility.toFixed(3)) })
                ) : (
                  <span />
                ))}
            </Fragment>
          );
        })}
      </InputGrid>
      {isWeighed && (
        <Hint>
          The weight is that of the layer's method, by default its credibility, or for the smooth Pareto from the doubt
          in each. Exposure takes the rest.
        </Hint>
      )}
    </>
  );
}

const NO_OFFER = Object.fromEntries([...OFFERS, "swing"].map((member) => [member, undefined]));

export function LayerOffers(props: TowerProps) {
  const { tower } = props;
  const numbers = useNumbers();
  const box = layerBoxes(props);
  const rows = (boxes: (layer: number) => ReactNode) =>
    tower.map((layer, i) => (
      <Fragment key={`${i} of ${tower.length}`}>
        <span>{layerName(layer, numbers)}</span>
        {boxes(i)}
      </Fragment>
    ));
  return (
    <>
      <InputGrid
        label="Offers"
        headings={["Layer", "Amount", "Rate", "On line"]}
        columns="auto minmax(0, 6fr) minmax(0, 4fr) minmax(0, 4fr)"
      >
        {rows((i) => OFFERS.map((member) => <Fragment key={member}>{box(i, member, {}, NO_OFFER)}</Fragment>))}
      </InputGrid>
      <Hint>
        An offer is at 100%: an amount, a rate on the premium income, or a rate on line. Typing one clears the others.
        {tower.some(({ swing }) => swing) && " A swing is an offer too: see Further terms."}
      </Hint>
      <InputGrid
        label="Limits and shares"
        headings={["Layer", "Minimum", "AAL", "Share"]}
        columns="auto minmax(0, 6fr) minmax(0, 4fr) minmax(0, 4fr)"
      >
        {rows((i) => (
          <>
            {box(i, "minimumPremium")}
            {box(i, "aal")}
            {box(i, "share")}
          </>
        ))}
      </InputGrid>
      <Hint>
        The offer comes to the minimum premium at least. The year's limit is the AAL, or the cover with its
        reinstatements if that is less.
      </Hint>
    </>
  );
}
