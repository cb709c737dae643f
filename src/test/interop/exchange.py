"""Confluent's Python client sends one state with no key, and prints the elements that come back.

    exchange.py BROKERS REGISTRY STATE_TOPIC ELEMENTS_TOPIC SCHEMA_FILE STATE_JSON
"""
import json
import sys
from datetime import datetime

from confluent_kafka import Consumer, avro

brokers, registry, state_topic, elements_topic, schema_file, state = sys.argv[1:]
cluster = {"bootstrap.servers": brokers, "schema.registry.url": registry}

producer = avro.AvroProducer(cluster, default_value_schema=avro.load(schema_file))
record = json.loads(state)
record["epoch"] = datetime.fromisoformat(record["epoch"])
producer.produce(topic=state_topic, value=record)
producer.flush(30)

# AvroConsumer would take the plain string key for Avro too.
serializer = avro.MessageSerializer(avro.CachedSchemaRegistryClient({"url": registry}))
consumer = Consumer({"bootstrap.servers": brokers, "group.id": "reader", "auto.offset.reset": "earliest"})
consumer.subscribe([elements_topic])
message = consumer.poll(60)
if message is None or message.error():
    sys.exit(f"No elements came: {message and message.error()}")
print(json.dumps(serializer.decode_message(message.value()) | {"key": message.key().decode()}, default=str))
consumer.close()
