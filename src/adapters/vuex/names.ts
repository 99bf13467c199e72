export const GetterTypes = {
  FIELD_VALUES: 'validatableStateFieldValues',
  FIELD_ERRORS: 'validatableStateFieldErrors',
  FIELD_EDITABILITIES: 'validatableStateFieldEditabilities',
  FIELD_DIRTINESSES: 'validatableStateFieldDirtinesses',
  ALL_FIELDS_VALID: 'validatableStateAllFieldsValid',
  ANY_FIELD_CHANGED: 'validatableStateAnyFieldChanged',
} as const;

export const ActionTypes = {
  SET_FIELD_VALUE: 'validatableStateSetFieldValue',
  SET_FIELDS_BULK: 'validatableStateSetFieldsBulk',
  SET_FIELD_EDITABILITY: 'validatableStateSetFieldEditability',
  SET_FIELD_EDITABILITIES_BULK: 'validatableStateSetFieldEditabilitiesBulk',
  ENABLE_VALIDATION: 'validatableStateEnableValidation',
  ENABLE_ALL_VALIDATIONS: 'validatableStateEnableAllValidations',
  VALIDATE_FIELDS: 'validatableStateValidateFields',
  RESET_FIELDS: 'validatableStateResetFields',
  SET_FIELDS_PRISTINE: 'validatableStateSetFieldsPristine',

  // The README of vuex-module-validatable-state has these names, though its code does not.
  SET_FIELD: 'validatableStateSetFieldValue',
  SET_FIELDS_EDITABILITY: 'validatableStateSetFieldsEditability',
  VALIDATE_FIELD_VALUE: 'validatableStateEnableValidation',
} as const;

export type GetterTypes = (typeof GetterTypes)[keyof typeof GetterTypes];
export type ActionTypes = (typeof ActionTypes)[keyof typeof ActionTypes];

/** For `bindFields`: name → what the field's error would be with its validation on. */
export const FIELD_FAILURES = 'validatableStateFieldFailures';

export const Mutations = {
  UPDATE: 'validatableStateUpdate',
  INITIALIZE: 'validatableStateInitialize',
  CLEAN: 'validatableStateClean',
} as const;
