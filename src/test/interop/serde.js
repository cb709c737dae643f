// Confluent's JavaScript serde on one record: node serde.js REGISTRY TOPIC prefix|header|decode JSON
const confluent = require('@confluentinc/schemaregistry');

const [registry, topic, mode, json] = process.argv.slice(2);
const client = new confluent.SchemaRegistryClient({ baseURLs: [registry] });
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

async function encode(state) {
  const schemaIdSerializer = mode === 'header' ? confluent.HeaderSchemaIdSerializer : confluent.PrefixSchemaIdSerializer;
  const headers = {};
  const value = await new confluent.AvroSerializer(client, confluent.SerdeType.VALUE, { useLatestVersion: true, schemaIdSerializer })
    .serialize(topic, state, headers);
  return { value: value.toString('base64'), headers: mapValues(headers, (bytes) => bytes.toString('base64')) };
}

function decode({ value, headers }) {
  const bytes = (text) => Buffer.from(text, 'base64');
  return new confluent.AvroDeserializer(client, confluent.SerdeType.VALUE, {}).deserialize(topic, bytes(value), mapValues(headers, bytes));
}

(mode === 'decode' ? decode : encode)(JSON.parse(json)).then((result) => {
  console.log(JSON.stringify(result));
  client.close();
});
