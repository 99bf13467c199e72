/** The buttons and captions of groups, rows and steps. */
export const layouts = {
  add: 'Add',
  addTo: 'Add to {label}',
  remove: 'Remove',
  'move-up': 'Move up',
  'move-down': 'Move down',
  duplicate: 'Duplicate',
  clear: 'Clear',
  leaveEmpty: 'Leave empty',
  back: 'Back',
  next: 'Next',
  retry: 'Try again',
};
