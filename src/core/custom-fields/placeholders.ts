import { GraphQLScalarType } from 'graphql';

// A class cannot know the types that the config declares. Its `custom` names one of these, and
// `withCustomFields` puts the real type in its place.

export const CustomFieldsType = new GraphQLScalarType({ name: 'CustomFields' });
export const PublicCustomFields = new GraphQLScalarType({ name: 'PublicCustomFields' });
export const CustomFieldsInput = new GraphQLScalarType({ name: 'CustomFieldsInput' });
export const StaffCustomFieldsInput = new GraphQLScalarType({ name: 'StaffCustomFieldsInput' });
export const CustomFieldsFilter = new GraphQLScalarType({ name: 'CustomFieldsFilter' });
