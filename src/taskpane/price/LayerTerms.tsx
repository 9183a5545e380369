// What else a layer can have: its method and weight, and its annual limit, offer and share.
import { Fragment } from "react";
import { isExperienceMethod, type Method } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import { layerName } from "../../programme/tower";
import { Choice } from "../ui/fields";
import { InputGrid } from "../ui/InputGrid";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { layerBoxes, type TowerProps } from "./TowerEditor";
import { COVER, OFFER, spelledOut } from "../ui/notations";
import { FRACTION, SHARE } from "../ui/percentages";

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
                  box(i, "weight", "weight", FRACTION, { fallback: credibility && Number(credibility.toFixed(3)) })
                ) : (
                  <span />
                ))}
            </Fragment>
          );
        })}
      </InputGrid>
      {isWeighed && (
        <Hint>The weight is that of the layer's method, by default its credibility. Exposure takes the rest.</Hint>
      )}
    </>
  );
}

export function LayerOffers(props: TowerProps) {
  const { tower } = props;
  const numbers = useNumbers();
  const box = layerBoxes(props);
  return (
    <>
      <InputGrid
        label="Limits and offers"
        headings={["Layer", "AAL", "Offered", "Share"]}
        columns="auto minmax(0, 4fr) minmax(0, 6fr) minmax(0, 4fr)"
      >
        {tower.map((layer, i) => (
          <Fragment key={`${i} of ${tower.length}`}>
            <span>{layerName(layer, numbers)}</span>
            {box(i, "aal", "AAL", spelledOut(COVER), { fallback: "unlimited" })}
            {box(i, "offered", "offered premium", OFFER)}
            {box(i, "share", "share", SHARE, { fallback: 1 })}
          </Fragment>
        ))}
      </InputGrid>
      <Hint>
        The year's limit is the AAL, or the cover with its reinstatements if that is less. Offers are at 100%.
      </Hint>
    </>
  );
}
