import { KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';

type OptionalFeature = Settings['DISABLED_FEATURES'][number];

interface Resolver {
  readonly settings: Settings;
}

type Method = (this: Resolver, ...args: unknown[]) => unknown;

export function isEnabled({ DISABLED_FEATURES }: Settings, feature: OptionalFeature): boolean {
  return !DISABLED_FEATURES.includes(feature);
}

/**
 * For a method of a resolver that has `settings`. While the feature is off, an operation refuses
 * the callers whom its access rule lets through. A field gives `whileOff`, so that the rest of
 * its query is still answered.
 */
export function PartOf(feature: OptionalFeature, field?: { whileOff: unknown }) {
  return (_resolver: Resolver, _name: string, descriptor: PropertyDescriptor): void => {
    const method = descriptor.value as Method;
    descriptor.value = function (this: Resolver, ...args: unknown[]): unknown {
      if (isEnabled(this.settings, feature)) return method.apply(this, args);
      if (field) return field.whileOff;
      throw new KithError(
        'METHOD_DISABLED',
        `This feature is off. Remove ${feature} from DISABLED_FEATURES.`,
      );
    };
  };
}
