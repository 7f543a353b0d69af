create table customers (id int primary key, name varchar(40), city varchar(40));
insert into customers values
  (1, 'Acme Books', 'Lisbon'), (2, 'Blue Kettle', 'Zürich'), (3, 'Corner Cycles', 'Nairobi'),
  (4, 'Delta Prints', '東京'), (5, 'Evening Post', null);

create table products (id int primary key, name varchar(40), price decimal(6, 2));
insert into products values (1, 'pencil', 0.80), (2, 'notebook', 4.50), (3, 'ink', 12.00);

create table orders (id int primary key, customer_id int references customers, placed date);
insert into orders select x, mod(x, 5) + 1, date '2025-01-01' + cast(x as int) from system_range(1, 200) n(x);

create table order_items (order_id int references orders, product_id int references products, quantity int);
insert into order_items select x, mod(x, 3) + 1, mod(x * 7, 9) + 1 from system_range(1, 200) n(x);
