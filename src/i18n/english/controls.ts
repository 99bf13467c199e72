/** The texts inside widgets. */
export const controls = {
  fileType: '{name} is not an accepted type of file ({accept})',
  fileSize: '{name} is larger than {size}',
  fileFailed: '{name} could not be added: {reason}',
  chooseFile: 'Choose a file',
  choosePhoto: 'Take or choose a photo',
  locate: 'Use my location',
  locationDenied: 'Location access was refused. Enter the position by hand',
  locationFailed: 'Your location was not found in time. Try again, or enter it by hand',
  latitude: 'Latitude',
  longitude: 'Longitude',
  accuracy: 'Accuracy (m)',
};
